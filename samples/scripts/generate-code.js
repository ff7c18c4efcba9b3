// Writes a Go constructor, a Java record and a JavaScript class for each line such as
//   Pair[K, V]: key K, value V
// No generated name is a keyword of its language. Choose one with --arg language=java.
import { args, declarations, field, identifiers, lines, rest, template, text } from "thresh";

const JAVA_TYPES = { string: "String", int: "Integer", int64: "Long", float64: "Double", bool: "Boolean" };

function javaType(type) {
  if (type.startsWith("*")) return javaType(type.slice(1));
  if (type.startsWith("[]")) return `List<${javaType(type.slice(2))}>`;
  return JAVA_TYPES[type] ?? type.split(".").pop();
}

const writers = {
  go({ name, generics, fields }) {
    const type = generics.length ? `${name}[${generics.join(", ")}]` : name;
    const constraints = generics.length ? `[${generics.join(", ")} any]` : "";
    const initials = identifiers.makeVariableName(name);
    const taken = fields.map((each) => each.name);
    const made = identifiers.fixVariableNameIncremental(initials, { taken, minLength: initials.length, start: 2 });
    return [
      `func New${name}${constraints}(${fields.map((each) => `${each.name} ${each.type}`).join(", ")}) *${type} {`,
      `\t${made} := ${type}{${taken.join(", ")}}`,
      `\treturn &${made}`,
      "}",
    ];
  },
  java({ name, generics, fields }) {
    const parameters = generics.length ? `<${generics.join(", ")}>` : "";
    return [`record ${name}${parameters}(${fields.map((each) => `${javaType(each.type)} ${each.name}`).join(", ")}) {}`];
  },
  javascript({ name, fields }) {
    return [
      `class ${name} {`,
      `  constructor(${fields.map((each) => each.name).join(", ")}) {`,
      ...fields.map((each) => `    this.${each.declared} = ${each.name};`),
      "  }",
      "}",
    ];
  },
};

/** The fields, each under its own name unless the language reserves it. */
function freeNames(types, language) {
  const taken = new Set(Object.keys(types));
  return Object.entries(types).map(([declared, type]) => {
    taken.delete(declared);
    const options = { language, taken: [...taken], minLength: declared.length };
    const name = identifiers.fixVariableName(declared, options) ?? declared;
    taken.add(name);
    return { declared, name, type };
  });
}

const languages = args.language ? [args.language] : Object.keys(writers);
if (!Object.hasOwn(writers, languages[0])) {
  throw new Error(`language must be ${text.eitherOrList(Object.keys(writers), { quote: true })}`);
}

export default lines(template`${{ head: field }}: ${{ body: rest }}`, { skip: "//" }).map(({ head, body }) => {
  const name = head.split("[")[0];
  const generics = declarations.parseGenerics(head);
  const types = declarations.parseFields(body);
  const comment = `// ${name} holds ${text.andList(Object.keys(types)) || "nothing"}.`;
  const code = (language) => writers[language]({ name, generics, fields: freeNames(types, language) });
  return { name, ...Object.fromEntries(languages.map((language) => [language, [comment, ...code(language)].join("\n")])) };
});
