// Reads a nested configuration by actions alone: no JavaScript runs while it is read.
//
//   thresh run samples/scripts/nested-config.js samples/scripts/nested-config.txt
import { boolean, choice, lineEnd, machine, number, quoted, template, word } from "thresh";

/** @typedef {import("thresh").MachineTransition} Transition */

const name = word.trim();
const scalar = choice(quoted(), boolean, number).trim();

// "push" remembers the state being left, and "pop" goes back to it.
/** @type {Transition} */
const comment = { on: "#", to: "comment", flags: ["push"] };
/** @type {Transition} */
const string = { on: '"', to: "string", flags: ["push", "append"] };
/** @type {Transition[]} */
const members = [
  comment,
  { on: "=", to: "value", flags: ["push"], key: true, as: name },
  { on: "{", to: "block", flags: ["push"], key: true, as: name, open: "object" },
];

const config = machine({
  top: [comment, { on: "{", to: "service", field: "service", as: template`service ${word}`.trim() }],
  // With no key pending, "field" passes over blanks and rejects any other text.
  service: [...members, { on: "}", to: "top", field: true, emit: true }],
  block: [...members, { on: "}", flags: ["pop"], field: true, close: true }],
  value: [
    string,
    { on: "[", to: "list", open: "array" },
    { on: ";", flags: ["pop"], field: true, as: scalar },
  ],
  list: [
    string,
    { on: ",", to: "list", field: true, as: scalar },
    { on: "]", to: "value", field: true, as: scalar, close: true },
  ],
  string: [
    { on: '\\"', to: "string", flags: ["append"] },
    { on: "\\\\", to: "string", flags: ["append"] },
    { on: '"', flags: ["pop", "append"] },
  ],
  comment: [{ on: lineEnd, flags: ["pop"] }],
});

export default config.records("top");
