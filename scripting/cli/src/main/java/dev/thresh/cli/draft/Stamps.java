package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.HALF;
import static dev.thresh.cli.draft.Shares.NEARLY_ALL;

import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.grammar.Match;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the format of a column of timestamps. {@link StampFormats} proposes some from how the
 * text looks, and the real {@code timestamp} rule then tries each on the sample.
 */
final class Stamps {
  private static final int LONGEST_STAMP = 64;
  private static final int LINES_THAT_PROPOSE = 40;
  private static final int LINES_TRIED = 200;
  private static final long DAY = 24 * 60 * 60;

  /**
   * How a format did.
   *
   * @param characters how much text it took in all
   * @param travel the days from each stamp to the next, added up. A log moves on in small steps,
   *     and leaps by months if its days are read as months
   * @param yearsAgo the age of the last stamp, or -1 if it lies in the future. Most logs are recent
   */
  private record Trial(
      String format, Rule<Temporal> rule, int lines, int characters, long travel, long yearsAgo) {}

  private Stamps() {}

  /** Takes the timestamp with which nearly all lines go on, if there is one. */
  static @Nullable Column take(Unread unread) {
    if (!unread.have(NEARLY_ALL, StampFormats.STAMP)) {
      return null;
    }
    List<String> tried = spread(unread.texts(), LINES_TRIED);
    Set<String> formats = new LinkedHashSet<>();
    spread(tried, LINES_THAT_PROPOSE).forEach(text -> formats.addAll(StampFormats.of(text)));
    List<Trial> best = best(formats, tried);

    // One date in the whole sample can rule out an order of day and month.
    if (differInOrder(best)) {
      best = best(best.stream().map(Trial::format).toList(), unread.texts());
    }
    Trial chosen =
        best.stream()
            .min(
                Comparator.comparing((Trial trial) -> trial.yearsAgo < 0)
                    .thenComparing(Trial::travel)
                    .thenComparing(Trial::yearsAgo))
            .orElse(null);
    if (chosen == null) {
      return null;
    }
    List<String> values = unread.take(text -> lengthOf(chosen.rule, text));

    String argument = chosen.format.isEmpty() ? "" : ScriptText.string(chosen.format);
    return new Column(
        "",
        Kind.TIME,
        "timestamp(" + argument + ")",
        values,
        assumptions(chosen, values.get(0), differInOrder(best)));
  }

  private static boolean differInOrder(List<Trial> trials) {
    return trials.stream().map(trial -> order(trial.format)).distinct().count() > 1;
  }

  /** Some of the texts, from all over the list. */
  private static List<String> spread(List<String> texts, int most) {
    int count = Math.min(most, texts.size());
    return IntStream.range(0, count).mapToObj(i -> texts.get(i * texts.size() / count)).toList();
  }

  /**
   * The formats that read about the most lines and, of those, the most text; in the order given.
   */
  private static List<Trial> best(Iterable<String> formats, List<String> texts) {
    List<Trial> trials = new ArrayList<>();
    for (String format : formats) {
      try {
        trials.add(trial(format, texts));
      } catch (IllegalArgumentException notAFormat) {
        // Such as a zone with no date; the other proposals still stand.
      }
    }
    int most = trials.stream().mapToInt(Trial::lines).max().orElse(0);
    // A damaged line must not make a format win that stops short of the damage.
    trials.removeIf(trial -> trial.lines < Math.max(NEARLY_ALL * most, HALF * texts.size()));
    int longest = trials.stream().mapToInt(Trial::characters).max().orElse(0);
    trials.removeIf(trial -> trial.characters < longest);
    return trials;
  }

  private static Trial trial(String format, List<String> texts) {
    Rule<Temporal> rule = format.isEmpty() ? Rules.timestamp() : Rules.timestamp(format);
    int lines = 0;
    int characters = 0;
    long travel = 0;
    long last = 0;
    for (String text : texts) {
      Match<Temporal> match = matchOf(rule, text);
      if (match != null) {
        long day =
            match.value() instanceof LocalDateTime local
                ? local.toEpochSecond(ZoneOffset.UTC) / DAY
                : match.value() instanceof OffsetDateTime zoned ? zoned.toEpochSecond() / DAY : 0;
        travel += lines++ == 0 ? 0 : Math.abs(day - last);
        characters += match.end();
        last = day;
      }
    }
    long tomorrow = System.currentTimeMillis() / 1000 / DAY + 1;
    // Only a year of two digits can be taken for a day.
    boolean shortYear = format.contains("yy") && !format.contains("yyyy");
    long yearsAgo =
        last > tomorrow && format.contains("y")
            ? -1
            : shortYear
                ? LocalDate.ofEpochDay(tomorrow).getYear() - LocalDate.ofEpochDay(last).getYear()
                : 0;
    return new Trial(format, rule, lines, characters, travel, yearsAgo);
  }

  private static @Nullable Match<Temporal> matchOf(Rule<Temporal> rule, String text) {
    return rule.matchAt(text.substring(0, Math.min(text.length(), LONGEST_STAMP)), 0);
  }

  private static int lengthOf(Rule<Temporal> rule, String text) {
    Match<Temporal> match = matchOf(rule, text);
    return match == null ? -1 : match.end();
  }

  /** The order of a format's date, such as {@code dMy}. */
  private static String order(String format) {
    return format.replaceAll("[^yMd]", "").replaceAll("(.)\\1+", "$1");
  }

  private static List<String> assumptions(Trial chosen, String example, boolean doubtful) {
    String format = chosen.format;
    List<String> assumed = new ArrayList<>();
    if (format.startsWith("epoch")) {
      String unit = format.equals("epochSeconds") ? "seconds" : "fractions of a second";
      return List.of(example + " is taken for a time, in " + unit + " since 1970.");
    } else if (doubtful) {
      String order =
          String.join(", ", order(format).split(""))
              .replace("y", "year")
              .replace("d", "day")
              .replace("M", "month");
      assumed.add("The date in " + example + " is read as " + order + "; another order fits too.");
    }
    Match<Temporal> first = matchOf(chosen.rule, example);
    boolean local = first != null && first.value() instanceof LocalDateTime;
    if (format.contains("d") && !format.contains("y")) {
      assumed.add(
          "The times have no year, so the latest that fits is taken. To state it, give timestamp { year: 2024 }.");
    } else if (!format.isEmpty() && !format.contains("d")) {
      assumed.add("The times have no date, and are given without one.");
    }
    if (local && (format.isEmpty() || format.contains("m"))) {
      assumed.add(
          "The times have no zone, and are given without one. To state it, give timestamp { zone: \"UTC\" }.");
    }
    return assumed;
  }
}
