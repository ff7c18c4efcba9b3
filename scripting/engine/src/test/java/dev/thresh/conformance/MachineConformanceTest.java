package dev.thresh.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thresh.grammar.ParseException;
import dev.thresh.machine.Flag;
import dev.thresh.machine.Fragment;
import dev.thresh.machine.Token;
import dev.thresh.machine.Transition;
import dev.thresh.machine.TransitionDirective;
import dev.thresh.machine.TransitionParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class MachineConformanceTest {
  private record NamedCallback(String name) implements Transition.Callback {
    @Override
    public void accept(Fragment value, String state) {
      throw new AssertionError("reading a directive calls nothing");
    }
  }

  @TestFactory
  List<DynamicTest> fromJava() throws IOException {
    return Cases.each(
        "machine", recorded -> Outcome.check(recorded, Outcome.of(() -> run(recorded))));
  }

  @TestFactory
  List<DynamicTest> throughScripts() throws IOException {
    var script = new ScriptCases("machine.js");
    return Cases.each("machine", recorded -> Outcome.check(recorded, script.run(recorded)));
  }

  private static Object run(JsonNode recorded) {
    JsonNode first = recorded.path("args").path(0);
    TransitionParser.Builder builder = TransitionParser.builder();
    recorded.path("self").forEach(name -> builder.stateId(name.asText()));
    return switch (recorded.get("op").asText()) {
      case "Parse" -> parse(recorded, builder);
      case "ParseTransitionDirective" -> directive(first.asText(), recorded.get("args").get(1));
      case "TransitionParser.GetStateID" -> builder.stateId(first.asText());
      case "TransitionParser.GetStateName" -> {
        long id = first.has("idOf") ? builder.stateId(first.get("idOf").asText()) : first.asLong();
        assertThat(builder.build().stateName(id)).isEqualTo(builder.stateName(id));
        yield builder.stateName(id);
      }
      default -> throw new AssertionError("unknown operation in " + recorded);
    };
  }

  private static Object parse(JsonNode recorded, TransitionParser.Builder builder) {
    List<Object> calls = new ArrayList<>();
    Transition.Callback note =
        (value, state) -> calls.add(List.of(Outcome.written(value.bytes()), state));
    for (JsonNode transition : recorded.get("transitions")) {
      add(builder, recorded.path("via").asText(), transition, note);
    }
    try {
      TransitionParser.Result result =
          builder.build().parse(Cases.bytes(recorded.get("input")), recorded.get("start").asText());
      return Map.of(
          "calls", calls, "rest", Outcome.written(result.rest().bytes()), "state", result.state());
    } catch (ParseException endless) {
      throw new IllegalArgumentException(endless);
    }
  }

  private static void add(
      TransitionParser.Builder builder, String via, JsonNode parts, Transition.Callback note) {
    String state = parts.get(0).asText();
    String token = parts.get(1).asText();
    String next = parts.get(2).asText();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    parts.get(3).forEach(name -> flags.add(Flag.valueOf(name.asText().toUpperCase(Locale.ROOT))));
    Transition.Callback callback = parts.get(4).asBoolean() ? note : null;
    if (via.equals("AddTransition") || !parts.get(1).isTextual()) {
      builder.add(state, Token.of(Cases.bytes(parts.get(1))), Transition.of(next, flags, callback));
    } else if (via.equals("AddDirectives")) {
      builder.addDirectives(List.of(new TransitionDirective(state, token, next, flags, callback)));
    } else if (via.equals("Stop") && next.isEmpty()) {
      builder.stop(state, token, flags, callback);
    } else {
      builder.add(state, token, next, flags, callback);
    }
  }

  private static Object directive(String text, JsonNode names) {
    Map<String, NamedCallback> callbacks = new HashMap<>();
    names.forEach(name -> callbacks.put(name.asText(), new NamedCallback(name.asText())));
    TransitionDirective parsed = TransitionDirective.parse(text, callbacks);
    Map<String, Object> written = new HashMap<>();
    written.put("state", parsed.state());
    written.put("token", parsed.token());
    written.put("next", parsed.nextState());
    written.put(
        "flags",
        parsed.flags().stream().map(flag -> flag.name().toLowerCase(Locale.ROOT)).toList());
    written.put("callback", parsed.callback() instanceof NamedCallback named ? named.name() : null);
    return written;
  }
}
