package dev.thresh.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The simulation judges the table, the class run and what a pattern says about itself. */
class EnginesAgreeTest {
  private static final String[] CLASSES = {
    "a", "b", "é", "😀", ".", "[^a]", "[^,\\n]", "[^ab,\"]", "[^é]", "\\S", "\\w", "\\s", "[a-é]"
  };
  private static final String[] ASSERTIONS = {"^", "$", "\\b", "\\B"};
  private static final String[] QUANTIFIERS = {"", "", "*", "+", "?", "*?", "+?", "{1,2}", "{2,}"};
  private static final String[] FLAGS = {"", "", "m", "s", "iu"};
  private static final String[] PIECES = {
    "61",
    "61",
    "61",
    "62",
    "62",
    "2c",
    "20",
    "0a",
    "09",
    "00",
    "c3a9",
    "f09f9880",
    "e280a8",
    "c5bf",
    "ff",
    "c3",
    "f09f",
    "80"
  };

  private final Random random = new Random(7);

  @Test
  void everyEngineGivesTheSimulationsResult() {
    int unknown = 0;
    for (int i = 0; i < 1500; i++) {
      Regex regex = Regex.compile(pattern(2), pick(FLAGS));
      Simulation judge = regex.newSimulation();
      Dfa cramped = DfaBuilder.build(regex.program(), 20);
      for (int j = 0; j < 15; j++) {
        byte[] text = text(j < 10 ? 6 : 30);
        int at = random.nextInt(text.length / 2 + 1);
        int begin = random.nextInt(at + 1);
        long expected = judge.matchAt(text, begin, at, text.length);
        long partial = cramped.matchAt(text, begin, at, text.length);
        unknown += partial == Dfa.UNKNOWN ? 1 : 0;
        assertThat(partial == Dfa.UNKNOWN || partial == expected).as("%s", regex).isTrue();
        assertThat(Regex.end(regex.matchAt(text, begin, at, text.length)))
            .as(() -> regex + " at " + at + " of " + HexFormat.of().formatHex(text))
            .isEqualTo(Regex.end(expected));
      }
    }
    assertThat(unknown).isPositive();
  }

  @Test
  void aResultThatDidNotReachTheLimitIsFinal() {
    int settled = 0;
    for (int i = 0; i < 3000; i++) {
      Regex regex = Regex.compile(pattern(1), pick(FLAGS));
      byte[] text = text(12);
      int end = Regex.end(regex.matchAt(text, 0, 0, text.length));
      for (int limit = 0; limit < text.length; limit++) {
        long early = regex.matchAt(Arrays.copyOf(text, limit), 0, 0, limit);
        assertThat(Regex.reach(early)).isBetween(Regex.end(early), limit);
        if (Regex.reach(early) < limit) {
          assertThat(Regex.end(early)).as("%s up to %d", regex, limit).isEqualTo(end);
          settled++;
        }
      }
    }
    assertThat(settled).isGreaterThan(3000);
  }

  @Test
  void matchesKeepToWhatThePatternSaysOfItself() {
    for (int i = 0; i < 3000; i++) {
      Regex regex = Regex.compile(pattern(2), pick(FLAGS));
      for (int j = 0; j < 15; j++) {
        byte[] text = text(5);
        int end = Regex.end(regex.matchAt(text, 0, 0, text.length));
        if (end >= 0) {
          boolean starts = end == 0 ? regex.canBeEmpty() : regex.canStartWith(text[0] & 0xFF);
          boolean breaks = new String(text, 0, end, UTF_8).contains("\n");
          boolean swallows = end < text.length && text[end] >= 0 && regex.alwaysSwallows(text[end]);
          assertThat(new boolean[] {starts, !breaks || regex.canTakeLineBreak(), !swallows})
              .as(() -> regex + " on " + HexFormat.of().formatHex(text))
              .containsOnly(true);
        }
      }
    }
  }

  @Test
  void aPatternWithTooManyStatesForTheTableStillMatches() {
    Regex regex = Regex.compile("[ab]*a[ab]{30}", "");
    byte[] text = new byte[2000];
    int lastStart = -1;
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (random.nextBoolean() ? 'a' : 'b');
      lastStart = text[i] == 'a' && i + 31 <= text.length ? i : lastStart;
    }
    Dfa table = DfaBuilder.build(regex.program(), DfaBuilder.MAX_ENTRIES);
    assertThat(table.matchAt(text, 0, 0, text.length)).isEqualTo(Dfa.UNKNOWN);
    assertThat(Regex.end(regex.matchAt(text, 0, 0, text.length))).isEqualTo(lastStart + 31);
  }

  @Test
  void aPatternWithTooManyClassesForATableStillMatches() {
    String letters = new String(random.ints(3000, 0x4E00, 0x9000).toArray(), 0, 3000);
    Regex regex = Regex.compile(letters, "");
    byte[] text = letters.getBytes(UTF_8);
    assertThat(DfaBuilder.build(regex.program(), DfaBuilder.MAX_ENTRIES)).isNull();
    assertThat(Regex.end(regex.matchAt(text, 0, 0, text.length))).isEqualTo(text.length);
  }

  private String pattern(int depth) {
    var source = new StringBuilder();
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      switch (random.nextInt(depth > 0 ? 10 : 8)) {
        case 0 -> source.append(pick(ASSERTIONS));
        case 1 -> source.append('|');
        case 8, 9 -> source.append("(" + pattern(depth - 1) + ")" + pick(QUANTIFIERS));
        default -> source.append(pick(CLASSES)).append(pick(QUANTIFIERS));
      }
    }
    return source.toString();
  }

  private byte[] text(int maxPieces) {
    var text = new ByteArrayOutputStream();
    int variety = random.nextInt(4, PIECES.length + 1);
    for (int count = random.nextInt(maxPieces + 1); count > 0; count--) {
      text.writeBytes(HexFormat.of().parseHex(PIECES[random.nextInt(variety)]));
    }
    return text.toByteArray();
  }

  private String pick(String[] options) {
    return options[random.nextInt(options.length)];
  }
}
