// Reads one arithmetic expression a line and works it out.
import { choice, lazy, lines, literal, number, operators } from "thresh";

const operand = choice(number, lazy(() => expression).between("(", ")")).trim("spaces");

const expression = operators(operand, [
  { right: "^", apply: (op, a, b) => a ** b },
  { prefix: literal("-").trim("spaces"), apply: (op, a) => -a },
  { left: choice("*", "/"), apply: (op, a, b) => (op === "*" ? a * b : a / b) },
  { left: choice("+", "-"), apply: (op, a, b) => (op === "+" ? a + b : a - b) },
]);

export default lines({ result: expression });
