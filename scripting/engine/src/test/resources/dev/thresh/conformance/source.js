// The source cases, through scripts. A ReadFile case comes with the `path` of its content.
import { file, literals, position, sourceFile, sourceReader } from "thresh";
import { outcome } from "./text-outcome.js";

const MODES = { WsNone: "none", WsSpaces: "spaces", WsSpacesNl: "lines" };

const fields = (place) => place && { filename: place.file, line: place.line, column: place.column };
const matched = (at, end) => [end ?? at, end !== null];
const taken = (at, token) => [token?.end ?? at, token?.value];

const answer = ({ take, value, length }) => (rest) => {
  if (take === undefined) return { value: value === null ? null : bytesOf(value), length };
  const part = rest.slice(0, Math.min(take, rest.length));
  return { value: part, length: part.length };
};

const rule = ({ op, args }) => rules[op](...args);
const rules = {
  "terminal.Integer": () => literals.integer,
  "terminal.Float": () => literals.floating,
  "terminal.Char": () => literals.character,
  "terminal.String": (backquotes) => literals.string({ backquotes }),
  "terminal.Bool": literals.bool,
  "terminal.Nil": literals.nil,
  "terminal.Word": literals.word,
  "terminal.Substring": (token, text, value) => literals.substring(text, value),
  "terminal.Rune": literals.codePoint,
  "terminal.Regexp": (token, name, regexp, group) => literals.regexp(regexp, group).label(name),
  "terminal.Whitespaces": (mode) => literals.whitespace(MODES[mode]),
  LeftTrim: (inner, mode) => literals.trim(rule(inner), MODES[mode], "none"),
  RightTrim: (inner, mode) => literals.trim(rule(inner), "none", MODES[mode]),
  Trim: (inner) => literals.trim(rule(inner)),
};

export default function ({ op, self = {}, args, path }) {
  const source = sourceFile(bytesOf(self.data ?? ""), { name: self.filename, base: self.offset });
  const reader = sourceReader(source.withBase(self.offset ?? 0));
  if (op in rules) return outcome(() => rule({ op, args }).matchAt(source.toBytes(), self.pos), args);

  const operations = {
    NewFile: (name, data) => sourceFile(bytesOf(data), { name }).toBytes(),
    ReadFile: () => sourceFile(file(path).bytes()).toBytes(),
    NewPosition: (...parts) => fields(position(...parts)),
    "Position.String": () => String(position(self.filename, self.line, self.column)),
    "File.Len": () => source.length,
    "File.Position": (index) => fields(source.position(index)),
    "File.Pos": (index) => source.globalOffset(index),
    "File.SetOffset": (base) => [0, source.length].map((index) => source.withBase(base).globalOffset(index)),
    "Reader.Pos": (index) => sourceReader(source).globalOffset(index),
    "Reader.IsEOF": (at) => reader.isEnd(at),
    "Reader.Remaining": (at) => reader.remaining(at),
    "Reader.SkipWhitespaces": (at, mode) => reader.skipWhitespace(at, MODES[mode]),
    "Reader.ReadRune": (at, codePoint) => matched(at, reader.matchCodePoint(at, codePoint)),
    "Reader.MatchString": (at, text) => matched(at, reader.matchString(at, text)),
    "Reader.MatchWord": (at, word) => matched(at, reader.matchWord(at, word)),
    "Reader.ReadRegexp": (at, regexp) => taken(at, reader.readRegexp(at, regexp)),
    "Reader.Readf": (at, callback) => taken(at, reader.readWith(at, answer(callback))),
    "Reader.ReadRegexpSubmatch": (at, regexp) => {
      const groups = reader.readRegexpSubmatch(at, regexp);
      return [groups?.[0].end ?? at, groups?.map((group) => group?.value)];
    },
  };
  return outcome(operations[op], args);
}
