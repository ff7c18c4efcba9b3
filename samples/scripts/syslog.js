// Reads syslog in both forms, RFC 5424 and RFC 3164, into one set of columns.
import {
  choice, field, integer, lines, literal, many, nonSpace, optional, quoted, seq, template, timestamp,
} from "thresh";

const orNil = (rule) => choice(literal("- ").value(null), seq(rule, " "));
const name = /[^\s="\]]+/;

// RFC 5424 escapes "]" too, which quoted() leaves as written.
const value = quoted().map((text) => text.replaceAll("\\]", "]"));
const element = seq("[", name, many(seq(" ", name, "=", value)).toObject(), "]");
const data = choice(literal("-").value(null), many(element, { min: 1 }).toObject());

const modern = seq(
  "1 ",
  { time: orNil(timestamp()), host: orNil(nonSpace), app: orNil(nonSpace) },
  { pid: orNil(nonSpace), messageId: orNil(nonSpace), data },
  template` ${optional("\uFEFF")}${{ message: field }}`,
);

// The old form has no year. Without the option, the nearest is taken.
const time = timestamp("MMM d HH:mm:ss", { year: 2025 });
const tag = optional(template`${{ app: /[^\s:[]+/ }}${optional(template`[${{ pid: field }}]`)}: `);
const classic = template`${{ time }} ${{ host: nonSpace }} ${tag}${{ message: field }}`;

const priority = optional(template`<${{ priority: integer }}>`);

export default lines(seq(priority, choice(modern, classic))).map(({ priority, ...rest }) => ({
  facility: priority === null ? null : priority >> 3,
  severity: priority === null ? null : priority & 7,
  ...rest,
}));
