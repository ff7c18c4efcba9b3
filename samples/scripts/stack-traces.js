// Reads a Java log whose records may end in stack traces.
import { blocks, field, integer, many, nonSpace, optional, seq, template, timestamp, word } from "thresh";

const time = timestamp("yyyy-MM-dd HH:mm:ss.SSS");
const header = template`${{ time }} ${{ level: word }} [${{ thread: field }}] ${{ logger: nonSpace }}`;

const frame = template`\n at ${{ method: field }}(${{ source: field }})`;
const exception = seq(
  template`\n${optional("Caused by: ")}${{ type: /[\w$]+(\.[\w$]+)+/ }}`,
  optional(template`: ${{ message: field }}`),
  { frames: many(frame) },
  optional(template`\n ... ${{ omitted: integer }} more`),
);

const entry = template`${header} - ${{ message: field }}${{ exceptions: many(exception) }}`;

export default blocks(entry, { startsWith: time });
