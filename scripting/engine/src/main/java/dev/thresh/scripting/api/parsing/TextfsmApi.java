package dev.thresh.scripting.api.parsing;

import dev.thresh.record.Parser;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.ScriptApi;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.scripting.declare.TypeScript;
import dev.thresh.textfsm.run.TextfsmFraming;
import dev.thresh.textfsm.template.Template;
import dev.thresh.textfsm.template.TemplateIndex;
import dev.thresh.textfsm.template.TemplateMistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Making parsers of TextFSM templates, whose files come through the sandbox and the cache. */
@ScriptApi(
    title = "TextFSM",
    doc =
        """
        Parsers that give TextFSM's records: the keys are the names of the values, and what is absent
        is `""` or `[]`. An `Error` action rejects its line, and reading goes on.
        """)
public final class TextfsmApi {

  private TextfsmApi() {}

  @ScriptFunction(
      doc = "The parser of a template's text.",
      example =
          """
          const ports = textfsm("Value PORT (\\\\d+)\\n\\nStart\\n  ^port ${PORT} -> Record");
          ports.parse("port 1\\nport 2"); // => [{ PORT: "1" }, { PORT: "2" }]
          """)
  static Parser<?> textfsm(Environment environment, String template) {
    try {
      return parser(
          environment,
          List.of(Template.of("template", template, environment.limits().patternSize())));
    } catch (TemplateMistake mistake) {
      throw mistake.asGrammarException();
    }
  }

  @ScriptFunction(
      doc =
          """
          The parser of a template's file. With `attributes`, the file is an index, and its first row
          that matches them names the template, or several that are joined by their keys. A path
          starts from the script's folder, and its file is read once until it changes.
          """,
      example =
          """
          const ports = loadTextfsm("templates/index", { platform: "acme_os", command: "sh po" });
          ports.parse("slot 1\\n port a up"); // => [{ SLOT: "1", PORT: "a", STATE: "up" }]
          """)
  static Parser<?> loadTextfsm(
      Environment environment,
      String path,
      @TypeScript("{ platform?: string; command?: string; [column: string]: string | undefined }")
          @Nullable Map<String, String> attributes)
      throws IOException {
    try {
      if (attributes == null) {
        return parser(environment, List.of(template(environment, path)));
      }
      int size = environment.limits().patternSize();
      TemplateIndex index =
          CachedFiles.read(
              environment, path, TemplateIndex.class, size, file -> TemplateIndex.read(file, size));
      TemplateIndex.Finder beside =
          name -> template(environment, Path.of(path).resolveSibling(name).toString());
      return parser(environment, index.choose(attributes, beside));
    } catch (TemplateMistake mistake) {
      throw mistake.asGrammarException();
    }
  }

  private static Parser<?> parser(Environment environment, List<Template> templates) {
    return TextfsmFraming.parser(templates).limits(environment.limits());
  }

  private static Template template(Environment environment, String path) throws IOException {
    int size = environment.limits().patternSize();
    return CachedFiles.read(
        environment, path, Template.class, size, file -> Template.read(file, size));
  }
}
