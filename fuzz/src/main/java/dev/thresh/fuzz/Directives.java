package dev.thresh.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.thresh.grammar.ParseException;
import dev.thresh.machine.TransitionDirective;
import dev.thresh.machine.TransitionParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Builds a machine from directive strings, and runs it. */
public final class Directives {
  private Directives() {}

  /** Jazzer's entry. */
  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
    try {
      List<TransitionDirective> directives = new ArrayList<>();
      for (int count = data.consumeInt(1, 6); count > 0; count--) {
        String flags =
            data.pickValue(
                List.of(
                    "",
                    "continue",
                    "append",
                    "include",
                    "push",
                    "pop",
                    "continue,push",
                    "continue,pop,append"));
        String written =
            data.consumeBoolean()
                ? data.consumeString(40)
                : state(data) + ":" + data.consumeString(3) + ":" + state(data) + ":" + flags + ":";
        directives.add(TransitionDirective.parse(written, Map.of()));
      }
      TransitionParser machine = TransitionParser.builder().addDirectives(directives).build();
      byte[] text = data.consumeRemainingAsBytes();
      Invariants.transcript(machine.records(directives.get(0).state()), text);
      Invariants.require(
          machine.parse(text, directives.get(0).state()).rest().length() <= text.length,
          "the rest is longer than the input");
    } catch (IllegalArgumentException | ParseException refusal) {
      Invariants.requireOurs(refusal);
    }
  }

  private static String state(FuzzedDataProvider data) {
    return data.pickValue(List.of("a", "b", "c", ""));
  }
}
