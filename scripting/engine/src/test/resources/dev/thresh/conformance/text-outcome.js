// Shared by the adapters of the text, source and segment cases.

const KINDS = {
  emptyCloser: "ErrInvalidParameter",
  neverOpened: "ErrNeverOpened",
  openerNotFound: "ErrTokenNotFound",
  closerNotFound: "ErrTokenNotFound",
};

/** The form of a result in the cases. */
function plain(value) {
  if (value instanceof Uint8Array) return recorded(value);
  if (Array.isArray(value) || value?.[Symbol.toStringTag] === "Segments") return [...value].map(plain);
  if (value?.[Symbol.toStringTag] !== "Segment") return value ?? null;
  return [value.start, value.stop, value.padding, ...(value.forceNewline ? [true] : [])];
}

function failure(error) {
  const { name, message } = error;
  if (name === "TokenError") return { message, kind: KINDS[error.kind], partial: [error.partial.start, error.partial.end] };
  if (name === "IdentifierError") return { message, kind: "ErrAt", at: error.index };
  if (name === "ParseError") return { message, at: error.offset };
  // Thresh names the function that refused. Anything else is a slip in an adapter.
  if (name === "TypeError" || !/^[\w.]+\(\): /.test(message)) throw error;
  return { message, kind: "ErrInvalidParameter" };
}

/** Calls a function, and tells what it came to as a case would. Its arguments must stay as they were. */
export function outcome(operation, args) {
  const before = JSON.stringify(args);
  let result;
  try {
    result = { want: plain(operation(...args)) };
  } catch (error) {
    result = { error: true, ...failure(error) };
  }
  if (JSON.stringify(args) !== before) throw new Error(`the arguments ${before} were changed`);
  return result;
}

/** The arguments, with those at these places as bytes, or as arrays of bytes. */
export function withBytes(args, places = []) {
  const convert = (value) => (Array.isArray(value) ? value.map(convert) : bytesOf(value));
  return args.map((value, i) => (places.includes(i) ? convert(value) : value));
}
