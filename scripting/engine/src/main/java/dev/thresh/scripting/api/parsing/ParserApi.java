package dev.thresh.scripting.api.parsing;

import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.ValueType;
import dev.thresh.record.Boundary;
import dev.thresh.record.Parser;
import dev.thresh.record.Parsers;
import dev.thresh.record.Reject;
import dev.thresh.scripting.binding.Realm;
import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.FromScript;
import dev.thresh.scripting.declare.ScriptApi;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.scripting.declare.ToScript;
import dev.thresh.scripting.declare.TypeScript;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Makes parsers. */
@ScriptApi(
    title = "Parsers",
    doc =
        """
        A parser streams input into records. Blank lines between records, and blanks after a record's
        last part, are ignored. What does not match is a reject, and the run goes on. `skip`,
        `stopAt`, `startsWith` and `separatedBy` are rules tried at a line's start, and may match nothing.
        """,
    include = ParserMethods.class,
    typeScript =
        """
        /** Input that gave no record. Lines and columns count from 1. */
        interface Reject {
          file: string;
          line: number;
          column: number;
          message: string;
          text: string;
          /** Whose fault it is. It is not enumerable. */
          kind: "mismatch" | "script" | "host" | "limit";
        }

        /** What a default export that is a function gets. */
        interface Batch {
          inputs: File[];
          /** Gives out a record. */
          emit(record: any): void;
          /** Reports a reject as the run would; pass it to `read` or `parse`. */
          onReject(reject: Reject): void;
        }
        """)
public final class ParserApi {
  static final String SKIP = "What marks a line to pass over.";
  static final String STOP_AT =
      "What marks the first line not to read: it and all after it are skipped.";

  record SkipOptions(@Doc(SKIP) @Nullable Rule<?> skip, @Doc(STOP_AT) @Nullable Rule<?> stopAt) {}

  record RecordOptions(
      @Doc(SKIP) @Nullable Rule<?> skip,
      @Doc(STOP_AT) @Nullable Rule<?> stopAt,
      @Doc(
              "What ends a reject, sought from the place of the failure. Without it, the first line's end does.")
          @Nullable Rule<?> resumeAfter) {}

  record BlockOptions(
      @Doc("What marks the first line of a group.") @Nullable Rule<?> startsWith,
      @Doc("What marks a line between groups. Without either, blank lines separate them.")
          @Nullable Rule<?> separatedBy,
      @Doc("What marks a line to drop. It ends the group.") @Nullable Rule<?> skip,
      @Doc(STOP_AT) @Nullable Rule<?> stopAt) {}

  record HeadedOptions(
      @Doc("The rule for any other name; `nonSpace` by default.") @Nullable Rule<?> other,
      @Doc("The names that hold until the first header.") @Nullable List<String> names,
      @Doc(SKIP) @Nullable Rule<?> skip) {}

  private record RejectFields(String file, long line, int column, String message, String text) {}

  enum ColumnKind {
    TEXT,
    STRING,
    INTEGER,
    NUMBER,
    BOOLEAN,
    TIMESTAMP,
    LOCAL_TIMESTAMP,
    ANY
  }

  private ParserApi() {}

  @ScriptFunction(
      doc = "A record for each line.",
      example =
          "lines({ n: integer }, { skip: \"#\" }).parse(\"1\\n# note\\n2\"); // => [{ n: 1 }, { n: 2 }]")
  static Parser<?> lines(Environment environment, Rule<?> rule, SkipOptions options) {
    return Parsers.lines(rule, options.skip(), options.stopAt()).limits(environment.limits());
  }

  @ScriptFunction(
      doc =
          """
          A record for each group of lines, less its outer blank lines and last line break. Lines
          before the first start are a group, and the last group always comes out.
          """,
      example =
          """
          const groups = blocks(every(integer), { startsWith: "set" });
          groups.parse("set 1\\n  2\\nset 3"); // => [[1, 2], [3]]
          """)
  static Parser<?> blocks(Environment environment, Rule<?> rule, BlockOptions options) {
    Boundary boundary = Boundary.blankLines();
    if (options.startsWith() != null && options.separatedBy() != null) {
      throw new IllegalArgumentException("give startsWith or separatedBy, not both");
    } else if (options.startsWith() != null) {
      boundary = Boundary.startsWith(options.startsWith());
    } else if (options.separatedBy() != null) {
      boundary = Boundary.separatedBy(options.separatedBy());
    }
    return Parsers.blocks(rule, boundary, options.skip(), options.stopAt())
        .limits(environment.limits());
  }

  @ScriptFunction(
      doc =
          """
          A record for each match, one after another. An empty match fails, and reading resumes after
          a failed record's first line. `skip` is tried between records and may span lines: each line
          it takes text from, at least one, is passed over.
          """,
      example =
          "records(seq(quoted(), lineEnd)).parse('\"a\\nb\"\\n\"c\"'); // => [\"a\\nb\", \"c\"]")
  static Parser<?> records(Environment environment, Rule<?> rule, RecordOptions options) {
    return Parsers.records(rule, options.skip(), options.stopAt(), options.resumeAfter())
        .limits(environment.limits());
  }

  @ScriptFunction(
      doc =
          """
          A record for each line of cells between blanks, whose order the latest header gives.
          `header` matches such a line and gives its names. `cells` has the rule for each name, or
          for a run such as `"date time"`; one without captures is captured under its name.
          """,
      example =
          """
          const header = seq("# ", many(word, { separator: " " }));
          headed(header, { n: integer }).parse("# n id\\n7 a"); // => [{ n: 7, id: "a" }]
          """)
  static Parser<?> headed(
      Environment environment, Rule<?> header, Map<String, Rule<?>> cells, HeadedOptions options) {
    Rule<?> other = options.other() == null ? Rules.nonSpace() : options.other();
    List<String> names = options.names() == null ? List.of() : options.names();
    return Parsers.headed(header, cells, other, names, options.skip()).limits(environment.limits());
  }

  @ScriptFunction(
      doc = "One record for the whole input, which is read into memory.",
      example = "document(many(integer.trim())).parse(\"1\\n2\"); // => [[1, 2]]")
  static Parser<?> document(Environment environment, Rule<?> rule) {
    return Parsers.document(rule).limits(environment.limits());
  }

  /** The object remembers its reject, so that a batch function can hand it on. */
  @ToScript
  @TypeScript("Reject")
  static Value reject(Realm realm, Reject reject) {
    var at = reject.position();
    Value fields =
        realm.linked(
            new RejectFields(at.file(), at.line(), at.column(), reject.message(), reject.text()),
            reject);
    // Hidden, so that the output of scripts that give out their rejects stays as it is.
    return realm.withHidden(fields, "kind", reject.kind());
  }

  @FromScript
  static ValueType columnKind(ColumnKind kind) {
    return kind == ColumnKind.STRING
        ? ValueType.Scalar.TEXT
        : ValueType.Scalar.valueOf(kind.name());
  }

  @FromScript
  static ValueType columnList(List<ValueType> element) {
    if (element.size() != 1) {
      throw new IllegalArgumentException("a list's type has one element, as in [\"text\"]");
    }
    return new ValueType.ListOf(element.get(0));
  }

  @FromScript
  static ValueType columnObject(Map<String, ValueType> columns) {
    return new ValueType.RowOf(columns);
  }
}
