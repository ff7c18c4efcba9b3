import { ascii, scan } from "thresh";

const written = (scanner) => scanner && recorded(scanner.bytes());

const options = (flags) => ({
  compactWhitespace: flags.includes("compactws"),
  ignoreCase: flags.includes("ignorecase"),
  fullWord: flags.includes("fullword"),
});

const operations = {
  ByteIsWS: (_, byte) => ascii.isWhitespace(byte),
  ASCIISpaces: () => ascii.spaces,
  ASCIIDigits: () => ascii.digits,
  "Bytes.Advance": (self, count) => self.advance(count),
  "Bytes.DropLastLine": (self, limit) => self.dropLastLine(limit),
  "Bytes.Line": (self) => written(self.line()),
  "Bytes.Peek": (self) => self.peek(),
  "Bytes.Pop": (self) => self.pop(),
  "Bytes.PopN": (self, count) => written(self.popN(count)),
  "Bytes.PopUntil": (self, stops) => written(self.popUntil(...stops)),
  "Bytes.ReadSlice": (self, stop) => written(self.readSlice(stop)),
  "Bytes.TrimLWS": (self) => self.trimLeadingWhitespace(),
  "Bytes.TrimRWS": (self) => self.trimTrailingWhitespace(),
  "Bytes.Uint16": (self) => {
    const value = self.popUint16();
    return [value ?? 0, value !== null];
  },
  "Bytes.Match": (self, pattern, flags) => self.match(bytesOf(pattern), options(flags)),
  "Bytes.Search": (self, pattern, flags) => {
    const found = self.search(bytesOf(pattern), options(flags));
    return found ? [found.index, found.length] : [-1, 0];
  },
};

export default function ({ op, self = "", args }) {
  const scanner = scan(bytesOf(self));
  const operation = operations[op].bind(null, scanner, ...args);
  try {
    return { want: operation() ?? null, rest: written(scanner) };
  } catch (error) {
    return { error: error.message };
  }
}
