package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.SOME;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the lines that start a record, and sorts them by how they start: with a timestamp in some
 * place, or else with a level. The other lines may be the rest of a message, as a stack trace is.
 */
final class Heads {
  /** What makes a line a comment or a ruler. */
  static final Pattern BANNER = Pattern.compile("#|-{3}|={3}");

  private static final int LONGEST_TEXT_BEFORE_TIME = 200;
  private static final int MOST_WORDS_BEFORE_TIME = 8;
  private static final Pattern LEVEL =
      Pattern.compile("\\[? ?(?:" + Levels.LOUD + "|(?i:" + Levels.NAMES + ") *[]:])|[VDIWEF]/");
  private static final Pattern CLOSED_BRACKET = Pattern.compile("\\[[^]]*]");
  private static final Pattern ENDS_IN_PROSE = Pattern.compile("(?:^|\\s)\\p{L}+:? +$");

  /** Lines that start alike. */
  record Group(List<String> lines, boolean hasTime) {}

  /**
   * How a line starts.
   *
   * @param words how many stand before the timestamp
   * @param look the timestamp's marks, which stay the same while its digits change
   */
  private record Start(int words, String look) {
    static final Start PLAIN = new Start(-1, "");
    static final Start LEVEL = new Start(-1, "level");
  }

  private Heads() {}

  /** The groups among these lines, the largest first. There is at least one. */
  static List<Group> of(List<String> lines) {
    Map<Start, List<String>> byStart =
        lines.stream().collect(groupingBy(Heads::startOf, LinkedHashMap::new, toList()));
    byStart.remove(Start.PLAIN);
    Function<Start, List<String>> linesOf = start -> byStart.getOrDefault(start, List.of());
    List<Start> starts = new ArrayList<>(byStart.keySet());
    starts.sort(Comparator.comparing(start -> -linesOf.apply(start).size()));
    List<String> flush = lines.stream().filter(line -> !line.matches("(?s)[ \t].*")).toList();
    Start usual = starts.isEmpty() ? Start.PLAIN : starts.get(0);
    int most = linesOf.apply(usual).size();
    // Under a heap of stack traces, a log still begins with a header.
    boolean leads =
        most > 0 && usual.equals(startOf(lines.get(0))) && (most > 1 || usual.words <= 0);
    if (!leads && most <= flush.size() / 4) {
      return List.of(new Group(flush.contains(lines.get(0)) ? flush : lines, false));
    }
    boolean usuallySentence = Shares.atLeast(SOME, linesOf.apply(usual), Heads::isSentence);
    List<Group> groups = new ArrayList<>();
    for (Start start : starts) {
      List<String> group = linesOf.apply(start);
      boolean inMessage = Shares.atLeast(SOME, group, Heads::isSentence) && !usuallySentence;
      boolean likeUsual =
          usual.words > 0 && (start.look.equals(usual.look) || start.words == usual.words);
      boolean timeFirst = start.words == 0 && start.look.contains(":");
      boolean frequent = group.size() > SOME * most;
      if (start.equals(usual) || timeFirst || (!inMessage && (likeUsual || frequent))) {
        groups.add(new Group(group, start.words >= 0));
      }
    }
    return groups;
  }

  /** Whether a line has its first timestamp in a sentence, as in {@code expired at 10:15:00}. */
  private static boolean isSentence(String line) {
    Matcher stamp = StampFormats.STAMP.matcher(line);
    return stamp.find() && ENDS_IN_PROSE.matcher(line.substring(0, stamp.start())).find();
  }

  private static Start startOf(String coloured) {
    String line = coloured.indexOf('\033') < 0 ? coloured : coloured.replaceAll(Unread.COLOUR, "");
    if (line.startsWith("\t")
        || BANNER.matcher(line).lookingAt()
        || Pairs.SEVERAL.matcher(line).matches()) {
      return Start.PLAIN;
    }
    Matcher stamp = StampFormats.STAMP.matcher(line);
    for (int at = 0; at < Math.min(line.length(), LONGEST_TEXT_BEFORE_TIME); at++) {
      if (mayStartTime(line, at) && stamp.region(at, line.length()).lookingAt()) {
        String before = CLOSED_BRACKET.matcher(line.substring(0, at)).replaceAll("x");
        int words = Shares.words(before.replace('[', ' ').replace('|', ' '));
        if (words > MOST_WORDS_BEFORE_TIME) {
          break;
        }
        return new Start(words, (before.contains("[") ? "[" : "") + lookOf(stamp.group()));
      }
    }
    return LEVEL.matcher(line).lookingAt() ? Start.LEVEL : Start.PLAIN;
  }

  /** A timestamp starts a word, or follows the letter of a level as in {@code I0304 10:15:00}. */
  private static boolean mayStartTime(String line, int at) {
    return at == 0
        || " \t[(>|".indexOf(line.charAt(at - 1)) >= 0
        || (at == 1 && Character.isUpperCase(line.charAt(0)));
  }

  private static String lookOf(String stamp) {
    var look = new StringBuilder(Character.isDigit(stamp.charAt(0)) ? "9" : "a");
    stamp
        .chars()
        .filter(c -> c != ' ' && !Character.isLetterOrDigit(c))
        .forEach(look::appendCodePoint);
    return look.toString();
  }
}
