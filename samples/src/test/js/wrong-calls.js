// The type check must refuse each of these, or thresh.d.ts has stopped saying anything.
import { integer, lines, many, quoted, word } from "thresh";

// @ts-expect-error a misspelt option
many(word, { seperator: "," });
// @ts-expect-error an option of the wrong type
many(word, { min: "1" });
// @ts-expect-error not one of the choices
quoted({ escapes: "shell" });
// @ts-expect-error a number is no rule
lines(1);
// @ts-expect-error a parser's method on a rule
integer.fillDown("a");
