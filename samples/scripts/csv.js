// Reads RFC 4180 CSV whose first row names the columns.
import { choice, lineEnd, many, quoted, records, seq } from "thresh";

const cell = choice(quoted({ escapes: "doubled" }), /[^",\r\n]*/);
const row = seq(many(cell, { separator: "," }), lineEnd);

export default records(row).withHeader();
