package dev.thresh.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.thresh.regex.Regex;
import java.util.List;

/** Compiles a pattern, and holds its fast path to the engine that reports groups. */
public final class Patterns {
  private Patterns() {}

  /** Jazzer's entry. */
  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    String flags = data.pickValue(List.of("", "i", "m", "s", "u", "imsu"));
    byte[] text = data.consumeBytes(data.consumeInt(0, 40));
    Regex regex;
    try {
      regex = Regex.compile(data.consumeString(80), flags, 2_000);
    } catch (IllegalArgumentException refusal) {
      Invariants.requireOurs(refusal);
      return;
    }
    for (int at = 0; at <= text.length; at++) {
      int end = Regex.end(regex.matchAt(text, 0, at, text.length));
      int[] groups = regex.groupsAt(text, 0, at, text.length);
      Invariants.require(end == (groups == null ? -1 : groups[1]), "the engines disagree");
      Invariants.require(
          end < 0 || (end == at ? regex.canBeEmpty() : regex.canStartWith(text[at] & 0xFF)),
          "a match starts in a way that was ruled out");
    }
  }
}
