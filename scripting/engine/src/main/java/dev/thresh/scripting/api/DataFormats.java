package dev.thresh.scripting.api;

import dev.thresh.dictionaries.CsvTable;
import dev.thresh.record.Parser;
import dev.thresh.scripting.binding.Realm;
import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.scripting.declare.ScriptNamespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files of data and settings. */
@ScriptNamespace(name = FormatApi.NAMESPACE)
final class DataFormats {
  record CsvOptions(
      @Doc("What separates cells, for when two characters would fit.")
          @Nullable Character delimiter,
      @Doc("The line of the header, from 1. Whatever is above it is skipped.")
          @Nullable Integer headerLine,
      @Doc("The columns' names. The table then has no header, unless `headerLine` is given.")
          @Nullable List<String> names) {}

  private DataFormats() {}

  @ScriptFunction(
      doc =
"""
One JSON value on each line.
""",
      example =
"""
const text = '{"id": 7, "tags": ["a"]}';
formats.jsonLines().parse(text)[0].tags; // => ["a"]
""")
  static Parser<?> jsonLines(Realm realm) {
    return FormatScripts.parser(realm, "jsonLines");
  }

  @ScriptFunction(
      doc =
"""
Lines of `key=value` pairs. Values are text, and a key alone is `true`.
""",
      example =
"""
const text = 'level=info msg="cache warm" retry';
formats.logfmt().parse(text)[0]; // => { level: "info", msg: "cache warm", retry: true }
""")
  static Parser<?> logfmt(Realm realm) {
    return FormatScripts.parser(realm, "logfmt");
  }

  @ScriptFunction(
      doc =
"""
A table as spreadsheets save it, with any usual delimiter and any titles above its header.
Values are text.
""",
      example =
"""
const text = "Staff;\\nname;city\\nAda;\\"Paris; 5e\\"";
formats.csv().parse(text)[0]; // => { name: "Ada", city: "Paris; 5e" }
""")
  static Parser<?> csv(Environment environment, CsvOptions options) {
    CsvTable table = CsvTable.any();
    if (options.delimiter() != null) {
      table = table.delimiter(options.delimiter());
    }
    if (options.headerLine() != null) {
      table = table.headerLine(options.headerLine());
    }
    if (options.names() != null) {
      table = table.names(options.names());
    }
    return table.parser().limits(environment.limits());
  }

  @ScriptFunction(
      doc =
"""
A TOML 1.0 document, as one record. Dates and times are ISO 8601 text.
""",
      example =
"""
formats.toml().parse("[server]\\nport = 8080")[0]; // => { server: { port: 8080 } }
formats.toml().parse("a = 1\\na = 2"); // => throws 2:1: a is already defined
""")
  static Parser<?> toml(Realm realm) {
    return FormatScripts.parser(realm, "toml");
  }

  @ScriptFunction(
      doc =
"""
The settings of an INI file, each with its section. Values are text.
""",
      example =
"""
const text = "[server]\\nport = 80";
formats.ini().parse(text)[0]; // => { section: "server", key: "port", value: "80" }
""")
  static Parser<?> ini(Realm realm) {
    return FormatScripts.parser(realm, "ini");
  }
}
