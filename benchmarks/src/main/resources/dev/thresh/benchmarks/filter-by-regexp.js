// The filtered access log as a careful user of bare GraalJS would write it.
((text, emit) => {
  const form = /^(\S+) (\S+) (\S+) \[([^\]]+)\] "(\S+) (\S+) ([^"]*)" (\d+) (\S+) "([^"]*)" "([^"]*)"$/;
  const months = {};
  "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ").forEach((name, i) => {
    months[name] = String(i + 1).padStart(2, "0");
  });
  const isoTime = (t) => {
    const offset = t.endsWith("+0000") ? "Z" : `${t.slice(21, 24)}:${t.slice(24)}`;
    return `${t.slice(7, 11)}-${months[t.slice(3, 6)]}-${t.slice(0, 2)}T${t.slice(12, 20)}${offset}`;
  };
  const failed = (hit) => hit.status >= 400;

  for (const line of text.split("\n")) {
    const m = form.exec(line);
    if (m !== null) {
      const hit = {
        client: m[1],
        ident: m[2],
        user: m[3],
        time: isoTime(m[4]),
        method: m[5],
        path: m[6],
        protocol: m[7],
        status: Number(m[8]),
        size: m[9] === "-" ? null : Number(m[9]),
        referrer: m[10],
        agent: m[11],
      };
      if (failed(hit)) emit(hit);
    }
  }
});
