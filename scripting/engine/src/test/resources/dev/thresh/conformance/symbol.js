import { symbol, symbols } from "thresh";

const mappings = { inc: (i, b) => b + 1, addIndex: (i, b) => b + i, identity: (i, b) => b };
const types = { int: "integer", float: "number", bool: "boolean", list: "array", map: "object" };

// Text stays a string, so that both kinds of argument are tried.
const given = (value) => (value?.hex === undefined ? value : bytesOf(value));
const written = (result) => recorded(result.bytes());
const index = (result) => [result ?? -1, result !== null];
const replaced = (self, result) => [written(result ?? self), result !== null];

function revived(value) {
  if (value === null || typeof value !== "object" || "hex" in value) return given(value);
  if ("unsupported" in value) return () => {};
  if (Array.isArray(value)) return value.map(revived);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, revived(member)]));
}

const operations = {
  After: (self, i) => written(self.after(i)),
  Before: (self, i) => written(self.before(i)),
  Between: (self, i, j) => written(self.between(i, j)),
  Remove: (self, i, j) => written(self.remove(i, j)),
  Append: (self, other) => written(self.append(other)),
  Bytes: written,
  String: (self) => self.toString(),
  Len: (self) => self.length,
  IsEmpty: (self) => self.isEmpty(),
  Empty: () => written(symbols.empty()),
  CharSet: (self) => self.charSet(),
  Contains: (self, other) => self.contains(other),
  StartsWith: (self, other) => self.startsWith(other),
  EndsWith: (self, other) => self.endsWith(other),
  Equal: (self, other) => self.equals(other),
  IndexOf: (self, other) => index(self.indexOf(other)),
  LastIndexOf: (self, other) => index(self.lastIndexOf(other)),
  CutAll: (self, target) => written(self.cutAll(target)),
  CutFirst: (self, target) => written(self.cutFirst(target)),
  CutLast: (self, target) => written(self.cutLast(target)),
  ExtractSymbol: (self, prefix) => {
    const parts = self.extractSymbol(prefix);
    return [written(parts.symbol), written(parts.after)];
  },
  Format: (self, format, placeholder) => written(self.format(format, placeholder)),
  IsValid: (self, regex) => self.isValid(regex),
  Validate: (self, regex) => self.validate(regex),
  Map: (self, name) => written(self.map(mappings[name])),
  ReplaceAll: (self, target, text) => replaced(self, self.replaceAll(target, text)),
  ReplaceFirst: (self, target, text) => replaced(self, self.replaceFirst(target, text)),
  ReplaceLast: (self, target, text) => replaced(self, self.replaceLast(target, text)),
  ReplaceEach: (self, target, texts) => replaced(self, self.replaceEach(target, texts)),
  ReplaceMany: (self, text, targets) => replaced(self, self.replaceMany(text, targets)),
  HasConsecutiveSymbol: (_, ...args) => symbols.hasConsecutiveSymbol(...args),
  HasSymbolAt: (_, ...args) => symbols.hasSymbolAt(...args),
  HasSymbolAtAll: (_, ...args) => symbols.hasSymbolAtAll(...args),
  HasSymbolAtAny: (_, ...args) => symbols.hasSymbolAtAny(...args),
  NewSymbol: (_, value) => written(symbol(value)),
  GetSymbolValue: (_, text, type) => symbols.toValue(text, types[type] ?? type),
};

export default function ({ op, self = "", args }) {
  const name = op.replace("ByteSymbol.", "");
  const operation = operations[name].bind(null, symbol(given(self)), ...args.map(revived));
  try {
    return { want: operation() ?? null };
  } catch (error) {
    return { error: error.message };
  }
}
