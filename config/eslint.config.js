import js from "@eslint/js";

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, "readonly"]));

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: readonly("console", "print", "TextDecoder", "TextEncoder") },
    rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-var": "error", "prefer-const": "error" },
  },
  {
    // The harness of the recorded cases gives these to its adapters.
    files: ["**/conformance/*.js"],
    languageOptions: { globals: readonly("bytesOf", "recorded") },
  },
];
