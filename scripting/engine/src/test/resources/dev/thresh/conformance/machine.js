import { machine, machineBuilder, parseDirective } from "thresh";

const isText = (value) => typeof value === "string";
const given = (value) => (isText(value) ? value : bytesOf(value));
const written = (value) => (isText(value) ? value : recorded(value));

function build(transitions, via, note) {
  const builder = machineBuilder();
  for (const [state, text, nextState, flags, calls] of transitions) {
    const token = given(text);
    const call = calls ? note : null;
    if (via === "Stop" && nextState === "") builder.stop(state, token, flags, call);
    else if (via === "AddTransition") builder.addTransition(state, { on: token, to: nextState, flags, call });
    else if (via === "AddDirectives" && isText(token)) builder.addDirectives([{ state, token, nextState, flags, call }]);
    else builder.add(state, token, nextState, flags, call);
  }
  return builder.build();
}

// The object form of the same machine, with every state declared.
function describe(transitions, note) {
  const states = Object.create(null);
  for (const [state, token, to, flags, calls] of transitions) {
    (states[state] ??= []).push({ on: given(token), to: to || undefined, flags, call: calls ? note : null });
    states[to] ??= [];
  }
  return machine(states);
}

function run(make, input, start) {
  const calls = [];
  const { rest, state } = make((text, left) => calls.push([written(text), left])).parse(input, start);
  return { calls, rest: written(rest), state };
}

function withStates(names) {
  const builder = machineBuilder();
  names.forEach((name) => builder.stateId(name));
  return builder;
}

const operations = {
  Parse({ transitions, via, input, start }) {
    // A token of bytes may split a character, and half a character is no text.
    const allText = transitions.every(([, token]) => isText(token));
    const built = run((note) => build(transitions, via, note), bytesOf(input), start);
    const described = run((note) => describe(transitions, note), allText ? given(input) : bytesOf(input), start);
    return JSON.stringify(built) === JSON.stringify(described) ? built : { built, described };
  },
  ParseTransitionDirective({ args: [directive, names] }) {
    const callbacks = Object.fromEntries(names.map((name) => [name, () => name]));
    const { state, token, nextState, flags, call } = parseDirective(directive, callbacks);
    return { state, token, next: nextState, flags, callback: call?.() ?? null };
  },
  "TransitionParser.GetStateID": ({ self, args: [name] }) => withStates(self).stateId(name),
  "TransitionParser.GetStateName"({ self, args: [wanted] }) {
    const builder = withStates(self);
    const id = typeof wanted === "object" ? builder.stateId(wanted.idOf) : wanted;
    return builder.build().stateName(id);
  },
};

export default function (recordedCase) {
  const operation = operations[recordedCase.op].bind(null, recordedCase);
  try {
    return { want: operation() };
  } catch (error) {
    return { error: error.message };
  }
}
