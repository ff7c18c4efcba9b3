// The tstrings, bytes, strings and identifiers cases, through scripts.
import { declarations, identifiers, numbers, text } from "thresh";
import { outcome, withBytes } from "./text-outcome.js";

const exact = (number) => (number.int === undefined ? number : BigInt(number.int));
const fixed = (name) => [name ?? "", name !== null];

const written = (write) => (number, content) => {
  const buffer = bytesOf(content);
  write(exact(number), buffer);
  return buffer;
};

function described(value) {
  if (value === null || typeof value !== "object") return value;
  const own = value.goStringer ?? value.stringer;
  return own === undefined ? new Error(value.errorValue) : { toString: () => own };
}

function messageOf(kind, opener, closer) {
  try {
    text.throwTokenError(kind, opener, closer);
  } catch (error) {
    return error.message;
  }
}

const operations = {
  AtoI64: numbers.parseSigned,
  AtoU64: numbers.parseUnsigned,
  Btoi: (bytes) => Object.values(numbers.parseLeading(bytes)),
  GetNumBase: (number) => Object.values(numbers.splitBase(number)),
  IsInt: numbers.isInteger,
  TrimToNumber: numbers.trimToNumber,
  ItoLen: (number) => numbers.digitCount(exact(number)),
  Itob: written(numbers.writeAtStart),
  Itobe: written(numbers.writeAtEnd),
  QuoteInt: (number) => numbers.bracketed(exact(number)),

  EscapeJSON: text.escapeJson,
  Unescape: text.unescape,
  IsJSON: (bytes) => [text.isJson(bytes), text.trimJson(bytes) ?? ""],
  JoinStringers: (words, separator) => text.join(words.map((stringer) => described({ stringer })), separator),
  GoStringOf: (value) => text.describe(described(value)),
  NewByteRef: (content) => text.view(content).toBytes(),
  NewStringRef: (bytes) => text.view(bytes).toString(),

  AndString: (words, quote) => text.andList(words, { quote }),
  EitherOrString: (words, quote) => text.eitherOrList(words, { quote }),
  OrString: (words, quote, negative) => (negative ? text.norList : text.orList)(words, { quote }),
  TrimEmpty: text.trimEmpty,

  IndexN: text.nthIndexOf,
  LastIndexN: text.nthLastIndexOf,
  FindByte: text.findByte,
  FindByteReversed: text.findByteReversed,
  ForwardSearch: text.forwardSearch,
  ReverseSearch: text.reverseSearch,
  IndicesOf: (data, needle, after) => text.indicesOf(data, needle, { after }),
  FirstIndex: text.firstIndex,
  FindContentIndexes: (...args) => Object.values(text.findContentIndexes(...args)),
  "ErrNeverOpened.Error": (opener, closer) => messageOf("neverOpened", bytesOf(opener), bytesOf(closer)),
  "ErrTokenNotFound.Error": (token, opening) =>
    messageOf(opening ? "openerNotFound" : "closerNotFound", bytesOf(token), bytesOf(token)),

  GoReservedKeywords: () => identifiers.keywords("go"),
  IsValidName: (name, taken) => identifiers.isValidName(name, { taken }),
  IsGenericsID: identifiers.parseGenericsId,
  MakeVariableName: identifiers.makeVariableName,
  FixVariableName: (name, taken, minLength, suffix) =>
    fixed(identifiers.fixVariableName(name, { taken, minLength, suffix })),
  FixVarNameIncremental: (name, taken, minLength, start) =>
    fixed(identifiers.fixVariableNameIncremental(name, { taken, minLength, start })),
  ParseFields: declarations.parseFields,
  ParseGenerics: (name) => declarations.parseGenerics(name).map((letter) => letter.codePointAt(0)),
};

// Which arguments are bytes, in the groups that count them.
const BYTES = {
  tstrings: { Btoi: [0], IsJSON: [0], NewStringRef: [0], IndexN: [0, 1], LastIndexN: [0, 1] },
  bytes: {
    AndString: [0], EitherOrString: [0], OrString: [0], TrimEmpty: [0],
    FindByte: [0], FindByteReversed: [0], ForwardSearch: [0, 2], ReverseSearch: [0, 2],
    IndicesOf: [0, 1], FirstIndex: [0, 1], FindContentIndexes: [0, 1, 2],
  },
};

export default ({ group, op, self, args }) => outcome(operations[op], withBytes(self ?? args, BYTES[group]?.[op]));
