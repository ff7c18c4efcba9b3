package dev.thresh.record.plan;

import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.ValueType.RowOf;
import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.grammar.run.RuleHandle;
import dev.thresh.grammar.terminal.Traits;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.read.RecordRules;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lines of cells between blanks, under headers that say which cells those are. With the cells
 * {@code {"c-ip": {client: ip}, "sc-status": integer}}:
 *
 * <pre>
 *   #Fields: sc-status c-ip      makes the rule seq({"sc-status": integer}, spaces, {client: ip})
 *   200 192.0.2.1                which gives {"sc-status": 200, client: "192.0.2.1"}
 * </pre>
 *
 * @param header matches a whole line, and gives its names
 * @param cells the rule for each name, or for several names with spaces between them
 * @param other the rule for any other name
 * @param names those that hold until the first header; may be empty
 * @param planned the rules of headers met so far, which keep their compiled code for later inputs
 */
public record HeadedFraming(
    Rule<?> header,
    Map<String, Rule<?>> cells,
    Rule<?> other,
    List<String> names,
    @Nullable Rule<?> skip,
    Map<List<String>, RecordRules> planned)
    implements Framing {
  private static final int MOST_PLANNED = 16;

  /** Checks the rules. */
  public static HeadedFraming of(
      Rule<?> header,
      Map<String, ? extends Rule<?>> cells,
      Rule<?> other,
      List<String> names,
      @Nullable Rule<?> skip) {
    Map<String, Rule<?>> capturing = new LinkedHashMap<>();
    cells.forEach((name, rule) -> capturing.put(name, captured(name, rule)));
    var framing =
        new HeadedFraming(
            header,
            Collections.unmodifiableMap(capturing),
            other,
            List.copyOf(names),
            skip,
            new ConcurrentHashMap<>());
    framing.traits();
    return framing;
  }

  private static Rule<?> captured(String name, Rule<?> rule) {
    return new Facts(false).captures(RuleHandle.nodeOf(rule)) ? rule : rule.named(name);
  }

  /** The rules for the lines under a header. */
  RecordRules rulesUnder(List<String> columns) {
    if (planned.size() > MOST_PLANNED) {
      planned.clear();
    }
    return planned.computeIfAbsent(columns, key -> linesOf(lineUnder(key)).rules());
  }

  /** The rule of a line under a header. No field is filled twice. */
  private Rule<?> lineUnder(List<String> columns) {
    Set<String> filled = new HashSet<>();
    List<Rule<?>> parts = new ArrayList<>();
    for (int at = 0; at < columns.size(); ) {
      String key = longestKeyAt(columns, at);
      Rule<?> cell = cells.get(key);
      if (cell == null || !Collections.disjoint(filled, fieldsOf(cell))) {
        key = columns.get(at);
        String name = key;
        for (int n = 2; filled.contains(name); n++) {
          name = key + "_" + n;
        }
        cell = other.named(name);
      }
      filled.addAll(fieldsOf(cell));
      if (at > 0) {
        parts.add(Rules.spaces());
      }
      parts.add(cell);
      at += cells.containsKey(key) ? key.split(" ", -1).length : 1;
    }
    return Rules.seq(parts.toArray(Rule<?>[]::new));
  }

  private String longestKeyAt(List<String> columns, int at) {
    String longest = columns.get(at);
    for (String key : cells.keySet()) {
      List<String> run = List.of(key.split(" ", -1));
      if (key.length() > longest.length()
          && columns.subList(at, Math.min(at + run.size(), columns.size())).equals(run)) {
        longest = key;
      }
    }
    return longest;
  }

  private static Set<String> fieldsOf(Rule<?> cell) {
    return cell.type() instanceof RowOf row ? row.columns().keySet() : Set.of();
  }

  /** The framing of lines of this rule. It passes over headers, for its caller to look at. */
  RuleFraming linesOf(Rule<?> rule) {
    Rule<?> wholeHeader = Rules.seq(header, Rules.lineEnd());
    Rule<?> passed = skip == null ? wholeHeader : Rules.choice(wholeHeader, skip);
    return RuleFraming.of(RuleFraming.Kind.LINE, rule, passed, null, null);
  }

  /** A choice of all the cells, for diagrams and checks. It is never run on input. */
  public Rule<?> anyCell() {
    return Rules.choice(
        Stream.concat(cells.values().stream(), Stream.of(other.named("other")))
            .toArray(Rule<?>[]::new));
  }

  @Override
  public Reading open(ReadingJob job) throws IOException {
    return new HeadedReading(this, job);
  }

  /** A record has the fields of its header. A table has room for all those that have a rule. */
  @Override
  public ValueType type(boolean forTable) {
    return forTable && !cells.isEmpty()
        ? linesOf(Rules.choice(cells.values().toArray(Rule<?>[]::new))).type(true)
        : Scalar.ANY;
  }

  @Override
  public Traits traits() {
    return linesOf(anyCell()).traits().and(Traits.KEEPS_STATE);
  }

  @Override
  public String toString() {
    return "headed(" + header + ", ...)";
  }
}
