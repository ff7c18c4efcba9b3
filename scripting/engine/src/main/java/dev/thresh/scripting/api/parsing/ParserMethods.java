package dev.thresh.scripting.api.parsing;

import dev.thresh.grammar.ValueType;
import dev.thresh.record.Feed;
import dev.thresh.record.Parser;
import dev.thresh.record.Reject;
import dev.thresh.record.plan.Stage;
import dev.thresh.record.run.ParserHandle;
import dev.thresh.scripting.binding.Callback;
import dev.thresh.scripting.binding.Realm;
import dev.thresh.scripting.declare.Default;
import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.Host;
import dev.thresh.scripting.declare.ScriptClass;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.scripting.declare.TextOrBytes;
import dev.thresh.scripting.declare.TypeScript;
import dev.thresh.source.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of a parser. */
@ScriptClass(
    type = Parser.class,
    doc = "Turns input into records. Its methods apply in the order written, and make new parsers.")
final class ParserMethods {
  private static final String CALLBACK =
      "(record: any, origin: { file: string; line: number }) => any";

  record ReadOptions(
      @Doc("Takes each reject. Without it, the first one throws a `ParseError`.")
          @TypeScript("(reject: Reject) => void")
          @Nullable Callback onReject) {}

  record StreamOptions(
      @Doc("The field, or fields, that tell streams apart. Without it there is one stream.")
          @TypeScript(StringList.TYPE)
          @Default("[]")
          StringList by) {}

  private ParserMethods() {}

  @ScriptFunction(
      doc = "Keeps the records for which the test holds. It gets `(record, {file, line})`.",
      example = "lines(integer).filter((n) => n > 1).parse(\"1\\n2\"); // => [2]")
  static Parser<?> filter(Realm realm, Parser<?> parser, @TypeScript(CALLBACK) Callback test) {
    Host host = realm.host();
    RecordCallback callback = new RecordCallback(test);
    return ((ParserHandle<?>) parser)
        .then(
            new Stage.Callback(
                (record, origin) -> {
                  boolean kept = callback.test(record, origin);
                  if (!kept) {
                    host.nextRecord();
                  }
                  return kept;
                },
                true,
                callback.seesOrigin()));
  }

  @ScriptFunction(
      doc = "Changes each record. The function gets `(record, {file, line})`.",
      example =
          """
          const numbered = lines(word).map((name, { line }) => ({ line, name }));
          numbered.parse("a\\n\\nb"); // => [{ line: 1, name: "a" }, { line: 3, name: "b" }]
          """)
  static Parser<?> map(Parser<?> parser, @TypeScript(CALLBACK) Callback change) {
    RecordCallback callback = new RecordCallback(change);
    return ((ParserHandle<?>) parser)
        .then(new Stage.Callback(callback::apply, false, callback.seesOrigin()));
  }

  @ScriptFunction(
      doc =
          """
          A record for each element of that list, an object's fields in the list's place; none for an
          empty or `null` list.
          """,
      example =
          """
          const hosts = lines(template`${{ host: word }}:${{ port: many(integer, { separator: "," }) }}`);
          hosts.flatten("port").parse("a:80,443"); // => [{ host: "a", port: 80 }, { host: "a", port: 443 }]
          """)
  static Parser<?> flatten(Parser<?> parser, String name) {
    return parser.flatten(name);
  }

  @ScriptFunction(
      doc = "Replaces `null` in these fields with the field's last value in this input.",
      example =
          """
          const rows = lines(seq({ unit: optional(/[a-z]+/) }, { n: integer })).fillDown("unit");
          rows.parse("kg1\\n2"); // => [{ unit: "kg", n: 1 }, { unit: "kg", n: 2 }]
          """)
  static Parser<?> fillDown(Parser<?> parser, String... names) {
    return parser.fillDown(names);
  }

  @ScriptFunction(
      doc =
          """
          Takes each input's first record, an array, as the keys of the rest. An array of another
          length is a reject.
          """,
      example =
          """
          const table = lines(many(word, { separator: "," })).withHeader();
          table.parse("a,b\\n1,2"); // => [{ a: "1", b: "2" }]
          """)
  static Parser<?> withHeader(Parser<?> parser) {
    return parser.withHeader();
  }

  @ScriptFunction(
      doc =
          """
          Streams a text field, a line for each record, into another parser. A result takes the
          field's place among the other fields of its first line; its own win unless `null`.
          """,
      example =
          """
          const pods = lines(template`${{ pod: word }}|${{ text: rest }}`);
          const traces = pods.pipe("text", blocks({ trace: rest }, { startsWith: "E" }), { by: "pod" });
          traces.parse("a|E1\\nb|E2\\na| at x"); // => [{ pod: "a", trace: "E1\\n at x" }, { pod: "b", trace: "E2" }]
          """)
  static Parser<?> pipe(Parser<?> parser, String field, Parser<?> inner, StreamOptions options) {
    return parser.pipe(field, inner, options.by().toArray());
  }

  @ScriptFunction(
      doc =
          """
          Joins lines that their writer has split. Where the field `flag` is `true`, the next record
          of the stream goes on with the text in `field`. The result has the other fields of the
          first part, and no flag.
          """,
      example =
          """
          const parts = lines(seq({ more: optional(literal("+").value(true)) }, { text: rest }));
          parts.joinPartial("text", "more").parse("+ab\\nc"); // => [{ text: "abc" }]
          """)
  static Parser<?> joinPartial(Parser<?> parser, String field, String flag, StreamOptions options) {
    return parser.joinPartial(field, flag, options.by().toArray());
  }

  @ScriptFunction(
      doc =
          """
          States columns and their types where the rule cannot tell, for CSV and Spark. A type is a
          name, `[type]` for a list, or `{name: type}` for an object. The records do not change.
          """,
      example =
          """
          const sizes = lines(word).map((name) => ({ size: name.length })).columns({ size: "integer" });
          sizes.parse("abc"); // => [{ size: 3 }]
          """)
  static Parser<?> columns(Parser<?> parser, Map<String, ValueType> types) {
    return parser.columns(types);
  }

  @ScriptFunction(
      doc = "All the records of an input, as an array.",
      example =
          """
          const rejects = [];
          lines(integer).parse("1\\nx", { onReject: (reject) => rejects.push(reject) }); // => [1]
          rejects.map(({ line, text }) => [line, text]); // => [[2, "x"]]
          """)
  static List<?> parse(Realm realm, Parser<?> parser, Input input, ReadOptions options) {
    Host host = realm.host();
    List<@Nullable Object> records = new ArrayList<>();
    parser
        .limits(host.limits())
        .forEach(
            host.paced(input),
            record -> {
              records.add(realm.toScript(record));
              host.nextRecord();
            },
            handler(host, options));
    return records;
  }

  @ScriptFunction(
      doc = "The records of an input, read as they are asked for.",
      example =
          """
          let total = 0;
          for (const n of lines(integer).read("1\\n2")) total += n;
          total; // => 3
          """)
  static Stream<?> read(Realm realm, Parser<?> parser, Input input, ReadOptions options) {
    Host host = realm.host();
    return parser
        .limits(host.limits())
        .read(host.paced(input), handler(host, options))
        .peek(record -> host.nextRecord());
  }

  @ScriptFunction(
      doc =
          """
          The record of one message, or `null` if it is blank, skipped or filtered out. For `lines` and
          `blocks` the record is the whole message. A reject throws a `ParseError`.
          """,
      example = "lines(json).parseOne('{\\n  \"a\": 1\\n}'); // => { a: 1 }")
  static @Nullable Object parseOne(Parser<?> parser, TextOrBytes message) {
    return message.isText() ? parser.parseOne(message.text()) : parser.parseOne(message.bytes());
  }

  @ScriptFunction(
      doc =
          "Starts an input that is written piece by piece. Each record goes to the function once it is whole.",
      example =
          """
          const seen = [];
          const feed = lines(integer).feed((n) => seen.push(n));
          feed.write("1\\n2");
          feed.write("3\\n");
          seen; // => [1, 23]
          """)
  static Feed feed(
      Realm realm,
      Parser<?> parser,
      @TypeScript("(record: any) => void") Callback onRecord,
      ReadOptions options) {
    Host host = realm.host();
    return parser
        .limits(host.limits())
        .feed(
            record -> {
              onRecord.call(new Object[] {record});
              host.nextRecord();
            },
            handler(host, options));
  }

  /** The methods of a feed. */
  @ScriptClass(
      type = Feed.class,
      doc = "An input that is written piece by piece. Whatever a call throws ends it.")
  static final class FeedMethods {
    private FeedMethods() {}

    @ScriptFunction(
        doc = "Reads more of the input, which may be cut anywhere.",
        example =
            """
            const seen = [];
            records(seq(word, ";")).feed((name) => seen.push(name)).write("a;b");
            seen; // => ["a"]
            """)
    static void write(Feed feed, TextOrBytes piece) {
      call(() -> feed.write(piece.bytes()));
    }

    @ScriptFunction(
        doc = "Gives out a record that waits only in case more lines belong to it.",
        example =
            """
            const seen = [];
            const feed = blocks(rest).feed((text) => seen.push(text));
            feed.write("a\\n");
            feed.flush();
            seen; // => ["a"]
            """)
    static void flush(Feed feed) {
      call(feed::flush);
    }

    @ScriptFunction(
        doc = "Ends the input, and gives out what was waiting.",
        example =
            """
            const seen = [];
            const feed = lines(integer).feed((n) => seen.push(n));
            feed.write("1");
            feed.finish();
            seen; // => [1]
            """)
    static void finish(Feed feed) {
      call(feed::finish);
    }

    /** Using a feed that has ended is the script's mistake, and no fault in Thresh. */
    private static void call(Runnable use) {
      try {
        use.run();
      } catch (CancellationException e) {
        throw e;
      } catch (IllegalStateException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }
  }

  private static Consumer<Reject> handler(Host host, ReadOptions options) {
    Callback onReject = options.onReject();
    return reject -> {
      if (onReject == null) {
        throw reject.toException();
      }
      onReject.call(reject);
      host.nextRecord();
    };
  }
}
