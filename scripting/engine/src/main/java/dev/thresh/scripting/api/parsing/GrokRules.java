package dev.thresh.scripting.api.parsing;

import dev.thresh.grammar.Grok;
import dev.thresh.grammar.Rule;
import dev.thresh.scripting.declare.Default;
import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.scripting.declare.TypeScript;
import dev.thresh.source.Input;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rules of grok patterns, whose files come through the sandbox. */
final class GrokRules {

  record GrokOptions(
      @Doc("Files of named patterns, or folders of them, from the script's folder.")
          @TypeScript(StringList.TYPE)
          @Default("[]")
          StringList patterns,
      @Doc("More named patterns. Of two with one name the later wins, and these come last.")
          @Nullable Map<String, String> definitions) {}

  private GrokRules() {}

  @ScriptFunction(
      doc =
          """
          Takes the rest of the record, and seeks in it the first of these grok patterns that matches.
          The standard names are built in. `:int` and `:float` convert, `[a][b]` nests, a name that
          matched twice is a list, and a capture that is empty or absent is `null`.
          """,
      example =
          """
          grok("%{IP:client} %{NUMBER:ms:float}").parse("from 192.0.2.1 0.5"); // => { client: "192.0.2.1", ms: 0.5 }
          """)
  static Rule<?> grok(
      Environment environment, @TypeScript(StringList.TYPE) StringList pattern, GrokOptions options)
      throws IOException {
    Grok grok = Grok.standard().withLimits(environment.limits());
    for (String path : options.patterns().items()) {
      for (String file : environment.filesBesideScript(path)) {
        grok = grok.withPatterns(Input.of(environment.besideScript(file)).named(file));
      }
    }
    if (options.definitions() != null) {
      for (Map.Entry<String, String> definition : options.definitions().entrySet()) {
        grok = grok.withDefinition(definition.getKey(), definition.getValue());
      }
    }
    return grok.rule(pattern.toArray());
  }
}
