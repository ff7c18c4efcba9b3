// Reads an INI file: a record for each setting, with the section that it is in.
import { choice, field, lines, quoted, seq, template } from "thresh";

const heading = template`[${{ section: field }}]`;
const setting = seq({ key: field }, /[ \t]*=[ \t]*/, { value: choice(quoted(), field) });

export default lines(choice(heading, setting).trimLeft("spaces"), { skip: /\s*[;#]/ })
  .fillDown("section")
  .filter((line) => line.key !== null);
