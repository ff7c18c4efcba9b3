package dev.thresh.cli.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Proposes the formats that one timestamp could have, the likelier first. For {@code 03/04/2025
 * 10:15} they are {@code MM/dd/yyyy HH:mm}, {@code dd/MM/yyyy HH:mm} and looser forms of both.
 */
final class StampFormats {
  private static final String MONTH =
      "(?i:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
          + "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
  private static final String WEEKDAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? ";
  private static final String YEAR = "(?:1[6-9]|20)\\d\\d";

  /** Dates that can be told without a time after them. */
  private static final String FULL_DATE =
      String.join(
          "|",
          YEAR + "[-/.](?:\\d\\d?|" + MONTH + ")[-/.]\\d\\d?",
          "\\d\\d?[-/.]\\d\\d?[-/.]" + YEAR,
          "\\d\\d?[-/. ]" + MONTH + "[-/. ]" + YEAR,
          MONTH + " +\\d\\d?,? +" + YEAR);

  private static final String DATE =
      String.join(
          "|",
          FULL_DATE,
          YEAR + " " + MONTH + " +\\d\\d?",
          "\\d\\d?[-/.](?:\\d\\d?|" + MONTH + ")[-/.]\\d\\d?",
          MONTH + "[- /]+\\d\\d?",
          "\\d\\d?[-/ ]" + MONTH + "(?: \\d\\d)?",
          "\\d\\d?[-/.]\\d\\d?",
          "\\d{8}|\\d{6}|\\d{4}(?= \\d\\d:)");

  private static final String CLOCK =
      "\\d\\d?:\\d\\d?:\\d\\d?|\\d\\d[-.]\\d\\d[-.]\\d\\d|\\d\\d?:\\d\\d|[012]\\d[0-5]\\d[0-5]\\d";

  /** The start of anything that looks like a timestamp. */
  static final Pattern STAMP =
      Pattern.compile(
          ("(?<weekday>" + WEEKDAY + ")?")
              + ("(?:(?<date>" + DATE + ")(?<gap>,? +| - | at |[-T_:,|\t])(?<clock>" + CLOCK + ")")
              + ("|(?<day>" + FULL_DATE + ")")
              + "|(?<time>\\d\\d?:\\d\\d:\\d\\d(?!:\\w\\w\\b))"
              + ("|(?<digits>" + YEAR + "[01]\\d[0-3]\\d[012]\\d[0-5]\\d[0-5]\\d)")
              + "|(?<epoch>1\\d{9}(?:\\d{3}){0,3}))(?!\\d)");

  /** What may follow the seconds. GET is a zone too, but in a log it is a request. */
  private static final Pattern TAIL =
      Pattern.compile(
          "(?<fraction>\\.\\d+|[,:](?:\\d{3}){1,3}(?!\\d))?(?<half> ?[AP]M\\b)?"
              + "(?<zone> ?[-+]\\d\\d:?\\d\\d\\b|[-+]\\d\\d\\b|Z\\b| (?!GET)[A-Z]{3,4}\\b(?:[-+][\\d:]+)?)?"
              + ("(?<year> " + YEAR + "\\b(?<offset> [-+]\\d{4}\\b)?)?"));

  private static final Pattern FIELD = Pattern.compile("\\d+|[A-Za-z]+");
  private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:");
  private static final List<String> EPOCHS = List.of("Seconds", "Millis", "Micros", "Nanos");

  private StampFormats() {}

  /** The formats for the start of a text. An empty one stands for ISO 8601. */
  static List<String> of(String text) {
    Matcher stamp = STAMP.matcher(text);
    if (!stamp.lookingAt()) {
      return List.of();
    } else if (ISO.matcher(text).lookingAt()) {
      return List.of("");
    } else if (stamp.group("epoch") != null) {
      return List.of("epoch" + EPOCHS.get((stamp.group("epoch").length() - 10) / 3));
    }
    String weekday = stamp.group("weekday");
    List<String> start = List.of(weekday == null ? "" : weekday.replaceFirst("\\w+", "EEE"));
    String after = text.substring(stamp.end());
    if (stamp.group("day") != null) {
      return joined(start, dates(stamp.group("day")));
    } else if (stamp.group("time") != null) {
      return joined(start, times(stamp.group("time"), after));
    } else if (stamp.group("digits") != null) {
      return joined(List.of("yyyyMMdd"), times("000000", after));
    }
    String gap = stamp.group("gap").replaceAll(" +", " ").replaceFirst("T|at", "'$0'");
    List<String> dates = joined(joined(start, dates(stamp.group("date"))), List.of(gap));
    List<String> formats = joined(dates, times(stamp.group("clock"), after));
    // A number after the time is no year if the date has one.
    return formats.stream().filter(format -> !format.matches(".*y.*[Hh].*y")).toList();
  }

  private static List<String> dates(String date) {
    List<String> fields = FIELD.matcher(date).results().map(MatchResult::group).toList();
    if (fields.size() == 1) {
      return switch (date.length()) {
        case 8 -> List.of("yyyyMMdd", "ddMMyyyy", "MMddyyyy");
        // With 13 or more for a month, only a full year is left.
        case 6 ->
            date.matches("20(?:1[3-9]|[2-9]\\d)..")
                ? List.of("yyyyMd")
                : List.of("yyMMdd", "ddMMyy", "MMddyy");
        default -> List.of("MMdd");
      };
    }
    // Slashes are mostly American, and dots and hyphens mostly are not.
    List<String> orders =
        fields.size() == 2
            ? List.of("Md", "dM")
            : date.contains("/") ? List.of("Mdy", "dMy", "yMd") : List.of("dMy", "yMd", "Mdy");
    List<String> formats = new ArrayList<>();
    for (String order : orders) {
      String format = date.replaceAll(" +", " ");
      List<String> letters = new ArrayList<>();
      for (int i = 0; i < fields.size(); i++) {
        letters.add(letters(order.charAt(i), fields.get(i)));
      }
      if (!letters.contains("")) {
        var next = letters.iterator();
        formats.add(FIELD.matcher(format).replaceAll(field -> next.next()));
      }
    }
    // Where one number is not padded, as in 3/12 and most often in Mar 3, the other may not be.
    boolean unpadded = date.contains(" ") || fields.stream().anyMatch(field -> field.length() == 1);
    return formats.stream()
        .map(format -> unpadded ? format.replaceAll("\\b(d|M)\\1\\b", "$1") : format)
        .toList();
  }

  /** The letters for a year, month or day that is written so; empty if it cannot be one. */
  private static String letters(char letter, String field) {
    if (Character.isLetter(field.charAt(0))) {
      return letter == 'M' ? "MMM" : "";
    }
    boolean fits = letter == 'y' ? field.length() > 1 : field.length() <= 2;
    return fits ? String.valueOf(letter).repeat(field.length()) : "";
  }

  /** The formats of a time of day, with and without each thing that may not belong to it. */
  private static List<String> times(String clock, String after) {
    Matcher tail = TAIL.matcher(after);
    tail.lookingAt();
    String half = tail.group("half");
    String[] fields = clock.split("\\D", -1);
    String plain = "HHmmss";
    List<String> formats = List.of(plain);
    if (fields.length > 1) {
      String mark = clock.substring(fields[0].length(), fields[0].length() + 1);
      plain = "H".repeat(fields[0].length()) + mark + "m".repeat(fields[1].length());
      plain += fields.length > 2 ? mark + "s".repeat(fields[2].length()) : "";
      formats = List.of(plain, plain.replaceAll("([Hms])\\1(?=\\W|$)", "$1"));
    }
    if (tail.group("fraction") != null && plain.endsWith("s")) {
      String fraction = tail.group("fraction").replaceAll("\\d", "S");
      // After a colon, 5 may be 5 ms or half a second, so only a full fraction is taken.
      formats =
          joined(
              formats,
              fraction.startsWith(":")
                  ? List.of(fraction, "")
                  : List.of(fraction, "[" + fraction + "]"));
    }
    if (half != null) {
      formats =
          formats.stream()
              .map(format -> format.replaceFirst("H+", "h") + half.replaceFirst("[AP]M", "a"))
              .toList();
    }
    String zone = tail.group("zone");
    if (zone != null) {
      String letter = zone.strip().matches("[A-Z]{3}.*") ? "z" : "Z";
      formats = joined(formats, List.of((zone.startsWith(" ") ? " " : "") + letter, ""));
    }
    String year = tail.group("offset") != null && zone == null ? " yyyy Z" : " yyyy";
    return tail.group("year") == null ? formats : joined(formats, List.of(year, ""));
  }

  /** Each start with each end. */
  private static List<String> joined(List<String> starts, List<String> ends) {
    return starts.stream().flatMap(start -> ends.stream().map(end -> start + end)).toList();
  }
}
