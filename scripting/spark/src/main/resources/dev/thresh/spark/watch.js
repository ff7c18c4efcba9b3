// Notes, while a script loads, which of its functions could see a line number.
(() => {
  const seen = { takesOrigin: false, tested: [] };
  const PARAMETER = String.raw`(?:[\w$]*|\{[\w$,:.\s]*\}|\[[\w$,.\s]*\])`;
  const ONE_PARAMETER = new RegExp(
    String.raw`^(?:[\w$]+\s*=>|(?:function\s*)?[\w$]*\s*\(\s*${PARAMETER}\s*,?\s*\))`,
  );
  const SEES_MORE = /\barguments\b|\beval\b|\[native code\]/;

  function takesOrigin(callback) {
    const text = Function.prototype.toString.call(callback);
    return !ONE_PARAMETER.test(text) || SEES_MORE.test(text);
  }

  function after(instance, name, note) {
    const prototype = Object.getPrototypeOf(instance);
    const method = prototype[name];
    prototype[name] = function (...given) {
      const result = method.apply(this, given);
      note(this, given[0]);
      return result;
    };
  }

  for (const name of ["map", "filter"]) {
    after(lines(word), name, (_, callback) => (seen.takesOrigin ||= takesOrigin(callback)));
  }
  after(word, "where", (rule) => seen.tested.push(rule));
  return seen;
})();
