import { dictionary, symbolEntry } from "thresh";

const given = (symbols) => symbols.map((symbol) => bytesOf(symbol));
const shown = (symbols) => symbols.map((symbol) => recorded(symbol.bytes()));
const entry = ([key, symbols]) => symbolEntry(key, given(symbols));
const pair = ({ key, symbols }) => [key, shown(symbols)];
const object = (self) =>
  Object.fromEntries(Object.entries(self.toMap()).map(([key, symbols]) => [key, shown(symbols)]));

const ops = {
  SymbolEntry: (self, args) => pair(entry(args)),
  Dictionary: (self, [entries]) => object(dictionary(entries.map(entry))),
  CharSet: (self) => self.charSet(),
  Entries: (self) => self.entries().map(pair),
  EntrySet: object,
  IsEmpty: (self) => self.isEmpty(),
  Keys: (self) => self.keys(),
  Size: (self) => self.size,
  Values: (self) => self.values().map(shown),
  Get: (self, [key]) => [shown(self.get(key) ?? []), self.get(key) !== null],
  Put: (self, [key, symbols]) => void self.put(key, given(symbols)),
  LoadFromFile: (self, [, format], path) => void self.loadFromFile(path, { format }),
};

export default function run({ op, self: entries = {}, args, path }) {
  const self = dictionary(Object.entries(entries).map(entry));
  try {
    const want = ops[op.replace("SymbolDictionary.", "")](self, args, path) ?? null;
    return { want, rest: object(self) };
  } catch (error) {
    return { error: error.message, rest: object(self) };
  }
}
