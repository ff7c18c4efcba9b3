package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.MOST;
import static dev.thresh.cli.draft.Shares.SOME;

import dev.thresh.cli.common.Messages;
import dev.thresh.cli.draft.HeaderWalk.Template;
import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Drafts a parser for a log: a template for each shape of line, in {@code lines} or {@code blocks}.
 */
final class Logs {
  private static final int MOST_SHAPES = 5;
  private static final int FEWEST_LINES_OF_A_SHAPE = 3;
  private static final int LENGTH_OF_OUTLINE = 6;

  private final ScriptText script;

  /** The commonest first. */
  private final List<Template> shapes = new ArrayList<>();

  private Logs(ScriptText script) {
    this.script = script;
  }

  /** The code of a parser for these lines, none of which is blank. */
  static String parser(List<String> lines, ScriptText script) {
    return new Logs(script).parserOf(lines);
  }

  private String parserOf(List<String> lines) {
    List<Heads.Group> groups = Heads.of(lines);
    Set<String> heads = new HashSet<>();
    groups.forEach(group -> heads.addAll(group.lines()));
    List<String> others = lines.stream().filter(line -> !heads.contains(line)).toList();
    boolean banners = Shares.start(ALL, others, Heads.BANNER);
    // What stands above the first record continues nothing, and nor does a damaged header.
    String header = groups.get(0).hasTime() ? outline(groups.get(0).lines().get(0)) : "";
    long continuing =
        lines.stream()
            .dropWhile(line -> !heads.contains(line))
            .filter(line -> !banners && !heads.contains(line) && !outline(line).equals(header))
            .count();
    groups.forEach(group -> addShapes(group, continuing > 0));
    shapes.sort(Comparator.comparing(shape -> -shape.lines().size()));
    if (shapes.get(0).parts().get(0) instanceof Column data && data.name().equals("data")) {
      script.example(lines.get(0));
      return script.code("lines(" + data.rule() + ")");
    } else if (shapes.get(0).isOnlyMessage()) {
      script.assume("The lines share no timestamp, level or columns, so each is kept whole.");
      return script.code("lines({ message: rest })");
    }
    shapes.forEach(shape -> script.example(shape.lines().get(0)));
    if (alternate(lines)) {
      return twoLines();
    }
    if (continuing > 0) {
      shapes.replaceAll(Logs::withMessage);
    }
    String rule =
        shapes.size() == 1
            ? script.declare("entry", script.template(shapes.get(0).parts()))
            : cases();
    if (banners) {
      Set<String> marks = new LinkedHashSet<>(new Unread(others).take(Heads.BANNER));
      script.assume("Lines that start with " + String.join(" or ", marks) + " are skipped.");
      return script.call("lines", rule, "skip: /" + String.join("|", marks) + "/");
    } else if (continuing > 0) {
      String count = Messages.count(continuing, "such line");
      script.assume(
          "A line with no header belongs to the message above it. The sample has " + count + ".");
      return blocks(rule, shapes);
    }
    return script.call("lines", rule, "");
  }

  /** A shape with room for the lines that continue it. */
  private static Template withMessage(Template shape) {
    if (shape.has(Kind.MESSAGE)) {
      return shape;
    }
    List<Part> parts = new ArrayList<>(shape.parts());
    parts.add(Part.NEW_LINE);
    parts.add(new Column("message", Kind.MESSAGE, "rest", List.of()));
    return new Template(Naming.of(parts), shape.lines());
  }

  /** Whether each record has its time on one line, and its level and message on the next. */
  private boolean alternate(List<String> lines) {
    if (shapes.size() != 2
        || !shapes.get(0).has(Kind.TIME)
        || shapes.get(0).has(Kind.LEVEL)
        || shapes.get(1).has(Kind.TIME)) {
      return false;
    }
    Set<String> firsts = new HashSet<>(shapes.get(0).lines());
    Set<String> seconds = new HashSet<>(shapes.get(1).lines());
    List<String> following =
        IntStream.range(1, lines.size())
            .filter(i -> firsts.contains(lines.get(i - 1)))
            .mapToObj(lines::get)
            .toList();
    return Shares.atLeast(MOST, following, seconds::contains);
  }

  private String twoLines() {
    List<Part> parts = new ArrayList<>(shapes.get(0).parts());
    parts.replaceAll(
        part ->
            part instanceof Column text && text.kind() == Kind.MESSAGE
                ? text.readBy("field").named("source")
                : part);
    parts.add(Part.NEW_LINE);
    parts.addAll(shapes.get(1).parts());
    String entry = script.declare("entry", script.template(Naming.of(parts)));
    return blocks(entry, shapes.subList(0, 1));
  }

  /** The start of a line with each number as 9 and each word as a: {@code 9-9-9 } for a date. */
  private static String outline(String line) {
    String start = line.substring(0, Math.min(line.length(), 40));
    String outline = start.replaceAll("\\p{L}+", "a").replaceAll("\\d+", "9").replaceAll(" +", " ");
    return outline.contains("9")
        ? outline.substring(0, Math.min(outline.length(), LENGTH_OF_OUTLINE))
        : "a";
  }

  /** Adds a shape for most of the lines, then another for most of those left, and so on. */
  private void addShapes(Heads.Group group, boolean continues) {
    List<String> left = group.lines();
    while (shapes.size() < MOST_SHAPES && !left.isEmpty()) {
      Template shape = HeaderWalk.of(left, group.hasTime(), continues, shapes.isEmpty());
      int size = shape.lines().size();
      // A case that takes any line, or one for each stray line, would hide faults in the input.
      if (!shapes.isEmpty()
          && (shape.isOnlyMessage()
              || size < Math.min(FEWEST_LINES_OF_A_SHAPE, SOME * shapes.get(0).lines().size()))) {
        return;
      }
      shapes.add(shape);
      Set<String> read = new HashSet<>(shape.lines());
      left = left.stream().filter(line -> !read.contains(line)).toList();
    }
  }

  private String cases() {
    // The first case that fits wins, and one with fewer columns fits more.
    List<Template> ordered = new ArrayList<>(shapes);
    ordered.sort(Comparator.comparing(shape -> -shape.columns().size()));
    Set<String> kinds = new HashSet<>();
    List<String> entries = new ArrayList<>();
    for (Template shape : ordered) {
      String kind = Naming.unique(kindOf(shape), kinds);
      String name = script.declare(kind, script.template(shape.parts()));
      entries.add(name.equals(kind) ? kind : kind + ": " + name);
    }
    return script.call("cases", "{ " + String.join(", ", entries) + " }", "");
  }

  /** A case is named for how it differs from the commonest. */
  private String kindOf(Template shape) {
    if (shape.equals(shapes.get(0))) {
      return "usual";
    }
    List<String> usual = shapes.get(0).columns().stream().map(Column::name).toList();
    List<String> own = shape.columns().stream().map(Column::name).toList();
    return Stream.concat(
            own.stream().filter(name -> !usual.contains(name)).map(name -> "with " + name),
            usual.stream().filter(name -> !own.contains(name)).map(name -> "without " + name))
        .filter(name -> name.matches("[A-Za-z ]+"))
        .findFirst()
        .map(Naming::fromText)
        .orElse("other");
  }

  /** A parser of groups of lines, each of which starts as one of these shapes does. */
  private String blocks(String rule, List<Template> heads) {
    String start = script.anyOf(heads.stream().map(this::startOf).distinct().toList());
    return script.call("blocks", rule, "startsWith: " + start);
  }

  /** A shape as far as its time, or else its level, with nothing captured. */
  private String startOf(Template shape) {
    Kind last = shape.has(Kind.TIME) ? Kind.TIME : Kind.LEVEL;
    if (!shape.has(last)) {
      return "/\\S/";
    }
    List<Part> parts = new ArrayList<>();
    for (Part part : shape.parts()) {
      if (!(part instanceof Column column)) {
        parts.add(part);
      } else if (column.kind() != last) {
        parts.add(column.named(""));
      } else {
        // Any word will do for a level within a header, but not for telling a header from prose.
        boolean padded = last == Kind.LEVEL && column.rule().contains("trim");
        parts.addAll(padded ? List.of(Part.PADDING) : List.of());
        Column mark = last == Kind.TIME ? column : column.readBy(Levels.only(column.values()));
        if (parts.isEmpty()) {
          return script.rule(mark, Part.SPACE);
        }
        parts.add(mark.named(""));
        break;
      }
    }
    return script.declare("start", script.template(parts));
  }
}
