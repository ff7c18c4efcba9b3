// Writes a value on one line, much as a script would: for the console, errors and the manual's tests.
(function (isWrapped) {
  "use strict";
  const DEEPEST = 20;

  function inspect(value, parents) {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
    if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
    if (isWrapped(value)) return `${value[Symbol.toStringTag]}(${value.toString()})`;
    if (value instanceof RegExp || value instanceof Error) return String(value);
    if (value instanceof Date) return `Date(${value.toJSON()})`;
    if (parents.includes(value)) return "[Circular]";
    if (parents.length === DEEPEST) return "...";

    const inner = (member) => inspect(member, [...parents, value]);
    const list = (items) => `[${Array.from(items, inner).join(", ")}]`;
    if (Array.isArray(value)) return list(value);
    const tag = value[Symbol.toStringTag];
    if (value instanceof Map || value instanceof Set || value instanceof Uint8Array) return `${tag}(${list(value)})`;
    if (tag && tag !== "Module") return `[${tag}]`;
    const key = (name) => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name));
    const fields = Object.keys(value).map((name) => `${key(name)}: ${inner(value[name])}`);
    return fields.length ? `{ ${fields.join(", ")} }` : "{}";
  }

  return (value) => inspect(value, []);
});
