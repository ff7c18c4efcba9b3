// Reads lines of key=value pairs, with a machine written as directive strings.
//
//   thresh run samples/scripts/key-values.js samples/scripts/key-values.txt
import { machine } from "thresh";

// state : token : next state : flags : callback
const directives = [
  "key    :=: value  :        : onKey",
  "key    : : key    :        : onFlag",
  "key    :\n: key   :        : onLastFlag",
  "value  : : key    :        : onValue",
  "value  :\n: key   :        : onLastValue",
  'value  :": quoted :        :',
  'quoted :\\": quoted : append :',
  'quoted :": key    :        : onQuoted',
];

export default function ({ inputs, emit }) {
  let pairs = [];
  let key;

  const onKey = (text) => (key = text);
  const onFlag = (text) => text.trim() && pairs.push([text.trim(), true]);
  const onValue = (text) => pairs.push([key, text.trimEnd()]);
  const onQuoted = (text) => pairs.push([key, text.replaceAll('\\"', '"')]);
  const endingTheLine = (store) => (text) => {
    store(text);
    if (pairs.length > 0) emit(Object.fromEntries(pairs));
    pairs = [];
  };
  const onLastFlag = endingTheLine(onFlag);
  const onLastValue = endingTheLine(onValue);

  const reader = machine(directives, { onKey, onFlag, onValue, onQuoted, onLastFlag, onLastValue });

  for (const input of inputs) {
    // No callback sees the text after the last token, as on a last line with no line break.
    const { rest, state } = reader.parse(input, "key");
    if (state === "quoted") throw new Error(`${input.name}: the quote after ${key}= is never closed`);
    (state === "value" ? onLastValue : onLastFlag)(rest);
  }
}
