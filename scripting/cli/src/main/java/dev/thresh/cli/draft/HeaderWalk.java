package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.HALF;
import static dev.thresh.cli.draft.Shares.NEARLY_ALL;
import static dev.thresh.cli.draft.Shares.SOME;

import dev.thresh.cli.draft.Part.Code;
import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.cli.draft.Part.Nested;
import dev.thresh.cli.draft.Part.Text;
import dev.thresh.text.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Cuts lines of one shape into columns, all at once and from left to right.
 *
 * <pre>
 * Mar  3 10:00:00 | mail | cron[42]: | job started
 * Mar  3 10:00:07 | mail | kernel:   | link is up
 *      sure        doubt     sure      doubt ...
 * </pre>
 *
 * <p>A timestamp, a level or a tag is surely a column. A plain word is in doubt, since the message
 * may have begun, and is kept only if something sure follows. In the end the walk goes back to the
 * last sure column, and the rest is the message.
 */
final class HeaderWalk {
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_IN_DOUBT = 3;
  private static final int MANY_LINES = 20;

  private static final Pattern LEVEL =
      Pattern.compile("[A-Za-z]+\\d?(?=[\\s\\e:,|/\\]\\[]|$)|[A-Z](?=\\d{4} )");
  private static final Pattern LEVEL_AND_MORE = Pattern.compile(Levels.NAMES + " +[^\\s\\]]");
  private static final Pattern BEFORE_LEVEL =
      Pattern.compile("(?:\\S+ +){0,4}?(?=" + Levels.NAMES + "\\b)");
  private static final Pattern WORD = Pattern.compile("[^\\s\\e|]+");
  private static final Pattern WORD_BEFORE_MARK =
      Pattern.compile("[^\\s|]+(?=[,:;](?:\\s|$))|[^\\s|\\[]+(?=](?:\\s|$))");
  private static final Pattern TO_BRACKET = Pattern.compile("[^\\]]+(?=])");

  /** What a step found. */
  private enum Found {
    NOTHING,
    DOUBTFUL,
    SURE
  }

  /** The parts of a template, and the lines that it was made for. */
  record Template(List<Part> parts, List<String> lines) {
    List<Column> columns() {
      return Part.columns(parts);
    }

    boolean has(Kind kind) {
      return Part.has(parts, kind);
    }

    boolean isOnlyMessage() {
      return columns().stream().allMatch(column -> column.kind() == Kind.MESSAGE);
    }
  }

  private final boolean hasTime;
  private final boolean continues;
  private final boolean isUsual;
  private final List<Part> parts = new ArrayList<>();
  private Unread unread;
  private int inDoubt;
  private boolean inBracket;
  private boolean afterTag;
  private boolean afterPair;

  /** Whether the rest of each line has the same number of words, which are then all columns. */
  private boolean regular;

  /** The mark before the next column, if it is one that parts cells, such as {@code |}. */
  private String delimiter = "";

  private HeaderWalk(List<String> lines, boolean hasTime, boolean continues, boolean isUsual) {
    unread = new Unread(lines);
    this.hasTime = hasTime;
    this.continues = continues;
    this.isUsual = isUsual;
  }

  /**
   * The template for most of these lines.
   *
   * @param hasTime whether they have a timestamp, so that all before it belongs to the header
   * @param continues whether a message may go on in further lines
   * @param isUsual whether they are the log's usual lines; a few others may agree by chance
   */
  static Template of(List<String> lines, boolean hasTime, boolean continues, boolean isUsual) {
    return new HeaderWalk(lines, hasTime, continues, isUsual).walk();
  }

  private Template walk() {
    parts.addAll(unread.takeBlanks());
    Unread sure = unread.copy();
    int sureParts = parts.size();
    for (int count = 0; count < MOST_COLUMNS && inDoubt <= MOST_IN_DOUBT && !isJson(); count++) {
      Found found = column();
      if (found == Found.NOTHING) {
        break;
      }
      separator();
      if (runsOn()) {
        break;
      }
      inDoubt = found == Found.SURE ? 0 : inDoubt + 1;
      if (found == Found.SURE) {
        sure = unread.copy();
        sureParts = parts.size();
      }
    }
    unread = sure;
    parts.subList(sureParts, parts.size()).clear();
    finish();
    return new Template(Naming.of(parts), unread.lines());
  }

  /** Tries each kind of column, the more telling first. One that fits adds its parts. */
  private Found column() {
    if (arePairs()) {
      afterPair |= inDoubt == 0;
      return inDoubt == 0 && parts.addAll(Pairs.take(unread)) ? Found.SURE : Found.NOTHING;
    } else if (time()) {
      return Found.SURE;
    } else if (wordsBeforeLevel()) {
      return Found.DOUBTFUL;
    } else if (level() || restOfBracket() || cell() || bracket()) {
      return Found.SURE;
    }
    Found found = optionalBracket();
    return found != Found.NOTHING ? found : tag() ? Found.SURE : word();
  }

  private boolean time() {
    Column time = inDoubt > 1 || afterTag ? null : Stamps.take(unread);
    return time != null && parts.add(time);
  }

  private boolean level() {
    if (has(Kind.LEVEL) || !unread.have(HALF, LEVEL)) {
      return false;
    }
    List<String> words = unread.copy().take(LEVEL);
    // After words that may be prose, "error" may be prose too.
    boolean loud = unread.have(HALF, Levels.LOUD);
    boolean usual = words.size() >= NEARLY_ALL * unread.texts().size() && Levels.are(words);
    if (!loud && !(usual && inDoubt == 0)) {
      return false;
    }
    boolean always = usual && Shares.atLeast(ALL, words, word -> Levels.isLike(word, loud));
    if (always) {
      String rule = words.stream().allMatch(word -> word.length() == 1) ? "/[A-Z]/" : "word";
      return parts.add(new Column("", Kind.LEVEL, rule, unread.take(LEVEL)));
    }
    words =
        unread.take(
            text -> {
              int length = Unread.lengthOf(LEVEL, text);
              return length > 0 && Levels.isLike(text.substring(0, length), loud && usual)
                  ? length
                  : -1;
            });
    return parts.add(new Column("", Kind.LEVEL, Levels.only(words), words));
  }

  /** What is left in a bracket that began with a time or a level. */
  private boolean restOfBracket() {
    return inBracket
        && unread.have(NEARLY_ALL, TO_BRACKET)
        && parts.addAll(Columns.padded(unread.take(TO_BRACKET), Kind.BRACKETED));
  }

  /** The text between two of the same delimiter. */
  private boolean cell() {
    if (delimiter.isEmpty()) {
      return false;
    }
    Pattern cell =
        Pattern.compile(
            switch (delimiter) {
              case "|", "\t" -> "[^%1$s]*?(?= *[%1$s])".formatted(delimiter);
              case "-" -> "[^\\s-]\\S*+(?= +- )";
              default -> "[^%1$s\\s|]*(?=%1$s)".formatted(delimiter);
            });
    return unread.have(NEARLY_ALL, cell) && parts.addAll(Columns.of(unread.take(cell), Kind.CELL));
  }

  private boolean bracket() {
    for (Brackets kind : Brackets.values()) {
      if (inDoubt > 1
          || !Shares.atLeast(NEARLY_ALL, unread.texts(), text -> kind.lengthAt(text) > 0)) {
        continue;
      }
      Unread inside = unread.copy();
      inside.take(text -> kind.lengthAt(text) > 0 ? 1 : -1);
      List<Part> padding = inside.takeBlanks();
      if (kind == Brackets.SQUARE
          && (inside.have(NEARLY_ALL, LEVEL_AND_MORE) || Stamps.take(inside.copy()) != null)) {
        unread = inside;
        inBracket = true;
        afterTag = false;
        parts.add(new Text("["));
        parts.addAll(padding);
        return time() || level() || restOfBracket();
      }
      return parts.addAll(kind.partsOf(unread.take(kind::lengthAt)));
    }
    return false;
  }

  private boolean tag() {
    // One word may stand before a tag, as a host does. After a level it would be prose.
    if (afterTag
        || awaitsTime()
        || inDoubt > 1
        || (inDoubt == 1 && has(Kind.LEVEL) && endsWith(Kind.WORD))) {
      return false;
    }
    // Far into a row of values, a hyphen is one more value.
    boolean mayEndInHyphen = has(Kind.LEVEL) || Part.columns(parts).size() < 4;
    afterTag =
        parts.addAll(Tags.take(unread, ":"))
            || (mayEndInHyphen && parts.addAll(Tags.take(unread, " -")));
    return afterTag;
  }

  /** Words that only some lines have before their level, such as a user's name. */
  private boolean wordsBeforeLevel() {
    if (has(Kind.LEVEL)
        || !delimiter.isEmpty()
        || !unread.have(SOME, Levels.LOUD)
        || unread.have(NEARLY_ALL, Levels.LOUD)
        || !unread.have(NEARLY_ALL, BEFORE_LEVEL)) {
      return false;
    }
    List<String> words = unread.take(BEFORE_LEVEL).stream().map(String::strip).toList();
    String level = Levels.only(unread.copy().take(Levels.LOUD));
    var context = new Column("context", Kind.CELL, "field", words);
    return parts.add(
        Nested.optional(
            "context",
            List.of(
                new Code("not(" + level + ")", "noLevel"),
                context,
                new Code("ahead(/ +" + level.substring(1) + ")", "beforeLevel"),
                Part.SPACE)));
  }

  private Found optionalBracket() {
    Brackets kind = Brackets.SQUARE;
    Predicate<String> isHere = text -> text.startsWith(" ", kind.lengthAt(text));
    if (!Shares.atLeast(SOME, unread.texts(), isHere)) {
      return Found.NOTHING;
    }
    List<String> taken = unread.take(text -> isHere.test(text) ? kind.lengthAt(text) : 0);
    unread.takeBlanks();
    List<Part> inner =
        new ArrayList<>(kind.partsOf(taken.stream().filter(text -> !text.isEmpty()).toList()));
    inner.add(Part.SPACE);
    parts.add(Nested.optional("bracketed", inner));
    boolean typed = Part.columns(inner).stream().noneMatch(column -> column.kind().isText());
    boolean usual = Shares.atLeast(HALF, taken, text -> !text.isEmpty());
    return typed && usual && inDoubt == 0 && !afterTag ? Found.SURE : Found.DOUBTFUL;
  }

  private Found word() {
    Pattern word = unread.have(NEARLY_ALL, WORD_BEFORE_MARK) ? WORD_BEFORE_MARK : WORD;
    if (afterTag || !unread.have(NEARLY_ALL, word)) {
      return Found.NOTHING;
    }
    regular |=
        isUsual
            && !awaitsTime()
            && !has(Kind.LEVEL)
            && inDoubt == 0
            && Words.areRegular(unread.texts());
    boolean aligned = Words.areAligned(unread);
    boolean lastCell = delimiter.equals("|") || delimiter.equals("\t");
    List<String> words = unread.take(word);
    boolean prose = !Words.areValues(words);
    boolean isLast = Shares.atLeast(HALF, unread.texts(), String::isBlank);
    // A word that never changes is the wording of the line, as in "took 12 ms".
    if (regular
        && prose
        && words.stream().distinct().count() == 1
        && (!isLast || endsWith(Kind.INTEGER) || endsWith(Kind.NUMBER))) {
      parts.add(new Text(words.get(0)));
      return Found.SURE;
    }
    List<Part> found = Columns.of(words, Kind.WORD);
    boolean typed = Part.columns(found).stream().anyMatch(column -> !column.kind().isText());
    if (lastCell ? !(isLast && typed) : isLast && !typed && !regular) {
      return Found.NOTHING;
    }
    parts.addAll(found);
    // Over many lines, a number that always comes soon shows that the words before it are columns.
    boolean soon = inDoubt <= 2 && typed && !has(Kind.LEVEL) && words.size() >= MANY_LINES;
    boolean sure =
        awaitsTime() || regular || soon || (inDoubt == 0 && (typed || !prose || aligned));
    return sure || unread.have(NEARLY_ALL, Separators.DELIMITER) ? Found.SURE : Found.DOUBTFUL;
  }

  /** Whether the last column is text that nothing parts from what follows. */
  private boolean runsOn() {
    return parts.get(parts.size() - 1) instanceof Column column
        && column.rule().matches("field|nonSpace")
        && !Shares.atLeast(ALL, unread.texts(), String::isBlank);
  }

  private void separator() {
    Part last = parts.get(parts.size() - 1);
    if ((last instanceof Nested nested && nested.use().startsWith("optional"))
        || (last instanceof Text text && text.text().endsWith(" "))) {
      delimiter = last.equals(new Text(" - ")) ? "-" : "";
      return;
    }
    // In 192.0.2.1 - bob [...], the hyphen stands for a missing value.
    boolean afterHyphen =
        last instanceof Column column && Shares.atLeast(HALF, column.values(), "-"::equals);
    boolean hyphenIsValue = afterHyphen || (awaitsTime() && !has(Kind.LEVEL));
    List<Part> between = Separators.take(unread, hyphenIsValue);
    inBracket &= !between.contains(new Text("]"));
    delimiter = Separators.delimiterOf(between);
    parts.addAll(between);
  }

  private boolean arePairs() {
    return afterPair || (!continues && Shares.are(ALL, unread.texts(), Pairs.SEVERAL));
  }

  private boolean isJson() {
    return !continues
        && Shares.atLeast(
            ALL, unread.texts(), text -> text.startsWith("{") && JsonText.isJson(text));
  }

  private void finish() {
    List<String> texts = unread.texts();
    if (Shares.atLeast(ALL, texts, String::isBlank)) {
      return;
    } else if (isJson() || arePairs()) {
      String pairs = texts.contains("") ? "optional(keyValues())" : "keyValues()";
      parts.add(new Column("data", Kind.CELL, isJson() ? "json" : pairs, texts));
    } else {
      Column action =
          parts.isEmpty() || has(Kind.LEVEL) || has(Kind.TAG) ? null : Words.takeAction(unread);
      if (action != null) {
        parts.addAll(List.of(action, Part.SPACE));
      }
      parts.add(new Column("message", Kind.MESSAGE, continues ? "rest" : "field", unread.texts()));
    }
  }

  private boolean endsWith(Kind kind) {
    List<Column> columns = Part.columns(parts);
    return !columns.isEmpty() && columns.get(columns.size() - 1).kind() == kind;
  }

  private boolean awaitsTime() {
    return hasTime && !has(Kind.TIME);
  }

  private boolean has(Kind kind) {
    return Part.has(parts, kind);
  }
}
