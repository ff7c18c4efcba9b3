package dev.thresh.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.cli.common.Failure;
import dev.thresh.cli.common.Messages;
import dev.thresh.cli.common.ScriptOptions;
import dev.thresh.cli.common.Streams;
import dev.thresh.cli.draft.Drafter;
import dev.thresh.cli.explain.Explainer;
import dev.thresh.grammar.Rule;
import dev.thresh.record.Json;
import dev.thresh.record.Parser;
import dev.thresh.record.Parsers;
import dev.thresh.scripting.ScriptFailure;
import dev.thresh.scripting.tools.Help;
import dev.thresh.scripting.tools.ToolSession;
import dev.thresh.source.Input;
import dev.thresh.text.Escapes;
import dev.thresh.text.Spelling;
import dev.thresh.textfsm.template.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Answers entries, and holds what lasts between them: the names, the sample and the transcript. */
final class Workbench {
  private static final int WIDEST_TEXT = 120;

  private final ToolSession session;
  private final ScriptOptions options;
  private final Streams streams;

  /** Asked for each time, since a window can be resized. */
  private final IntSupplier columns;

  private final Evaluator evaluator;
  private final Transcript transcript;
  private final Set<Path> saved = new HashSet<>();
  private @Nullable Sample sample;

  /** The last rule or parser that was entered, as a parser. */
  private @Nullable Parser<?> parser;

  /**
   * The last entry, if it gave a rule or parser, so that a line which starts with a dot goes on.
   */
  private String chain = "";

  Workbench(ToolSession session, ScriptOptions options, Streams streams, IntSupplier columns) {
    this.session = session;
    this.options = options;
    this.streams = streams;
    this.columns = columns;
    evaluator = new Evaluator(session, Evaluator.TYPED);
    transcript = new Transcript(Help.exports());
    session.evaluate(ToolSession.plainScript(Evaluator.TYPED, "var _;"));
  }

  boolean isIncomplete(String entry) {
    return !Command.isMeant(entry) && evaluator.isIncomplete(entry);
  }

  Help help() {
    return new Help(columns.getAsInt());
  }

  /** Answers an entry, reporting whatever goes wrong; false if it is time to leave. */
  boolean answer(String entry) {
    boolean isCommand = Command.isMeant(entry);
    String code =
        !isCommand && entry.strip().matches("(?s)\\.[A-Za-z].*") ? chain + entry.strip() : entry;
    try {
      // One turn for the whole entry, so that Ctrl-C stops it at any stage.
      return session.guarded(
          () -> isCommand ? obey(entry.strip()) : evaluate(evaluator.disambiguate(code), null));
    } catch (Failure.ClosedPipe closed) {
      throw closed;
    } catch (RuntimeException e) {
      if (e.getCause() instanceof Failure.ClosedPipe closed) {
        throw closed;
      } else if (session.isClosed()) {
        throw e;
      }
      streams.message(describe(e, code));
      return true;
    }
  }

  private String describe(RuntimeException thrown, String code) {
    if (Messages.isInterruption(thrown)) {
      return "Interrupted";
    } else if (thrown instanceof ScriptFailure failure
        && (failure.file().isEmpty() || failure.file().equals(Evaluator.TYPED))) {
      String reason = Messages.safe(failure.reason());
      int colon = reason.indexOf(": ") + 1;
      String text = streams.errStyle().red(reason.substring(0, colon)) + reason.substring(colon);
      // Any other error may be in a function from an earlier entry, which has the same file name.
      return failure.kind() == ScriptFailure.Kind.SYNTAX ? text + excerpt(code, failure) : text;
    }
    return Messages.describe(thrown, streams.errStyle());
  }

  private static String excerpt(String code, ScriptFailure failure) {
    String line = code.lines().skip(Math.max(0, failure.line() - 1)).findFirst().orElse("");
    return failure.line() == 0 ? "" : Messages.excerpt(line, failure.column());
  }

  private boolean evaluate(String code, @Nullable Path file) {
    Evaluator.Outcome outcome = evaluator.run(code, file);
    Statement source = outcome.source();
    if (source == null) {
      return true;
    }
    Value value = outcome.value();
    Object described = described(value);
    boolean readsText = described instanceof Rule<?> || described instanceof Parser<?>;
    boolean isUndefined = value.isNull() && session.inspect(value).equals("undefined");
    transcript.add(outcome, described);
    if (readsText) {
      chain =
          file == null
              ? code.substring(source.start(), source.end()).replaceFirst(";$", "") + "\n  "
              : "";
    }
    if (source.isExpression() && !isUndefined) {
      session.globals().putMember("_", value);
    }
    Sample tried = readsText ? sample : null;
    if (tried == null && source.isExpression() && !isUndefined) {
      streams.println(new ValuePrinter(session, streams.outStyle(), textWidth()).print(value));
    }
    if (described instanceof Parser<?> entered) {
      parser = entered.limits(options.limits());
    } else if (described instanceof Rule<?> rule && tried != null) {
      parser = linesOf(rule, !source.isExpression());
    }
    if (tried != null && parser != null) {
      Rule<?> rule = described instanceof Rule<?> entered ? entered : null;
      streams.println(tried.trial(session, parser, rule, streams.outStyle(), columns.getAsInt()));
    }
    return true;
  }

  /** A parser for trying a rule; null for a declared one that refers to a name yet to come. */
  private @Nullable Parser<?> linesOf(Rule<?> rule, boolean declared) {
    try {
      return Parsers.lines(rule).limits(options.limits());
    } catch (RuntimeException e) {
      if (declared && !Messages.isInterruption(e) && rule.toString().contains("lazy(")) {
        return null;
      }
      throw e;
    }
  }

  /** The Thresh object in a value. An object of rules is a rule too. */
  private @Nullable Object described(Value value) {

    Object wrapped = session.unwrap(value);
    boolean captures =
        wrapped == null
            && value.hasMembers()
            && !value.hasArrayElements()
            && !value.canExecute()
            && !value.getMemberKeys().isEmpty()
            && value.getMemberKeys().stream()
                .allMatch(key -> session.unwrap(value.getMember(key)) instanceof Rule<?>);
    return captures && sample != null ? session.toRule(value) : wrapped;
  }

  private int textWidth() {
    return Math.min(columns.getAsInt(), WIDEST_TEXT);
  }

  private boolean obey(String entry) {
    String[] words = entry.split("\\s+", 2);
    String argument = words.length == 1 ? "" : words[1];
    Command command = Command.named(words[0]);
    if (command == null) {
      String guess = Spelling.didYouMean(words[0], Command.words());
      throw new Failure(
          "unknown command " + words[0] + (guess.isEmpty() ? "; .help lists them" : guess));
    }
    try {
      switch (command) {
        case SAMPLE -> sample(argument);
        case DRAFT -> draft(argument);
        case EXPLAIN -> explain(argument);
        case LOAD -> load(fileOf(command, argument));
        case SAVE -> save(argument);
        case HELP -> streams.println(Command.help(argument, help()));
        case EXIT -> {
          return false;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return true;
  }

  private static Path fileOf(Command command, String argument) {
    if (argument.isEmpty()) {
      throw new Failure("name a file: " + command.usage());
    }
    return Completion.pathOf(
        Streams.path(argument.replaceFirst("^([\"'])(.*)\\1$", "$2")).toString());
  }

  private void sample(String argument) throws IOException {
    if (argument.equals("off")) {
      sample = null;
      return;
    }
    Sample chosen = sampleOf(Command.SAMPLE, argument);
    sample = chosen;
    int width = columns.getAsInt();
    streams.println(chosen.preview(streams.outStyle(), width));
    if (parser != null && !argument.isEmpty()) {
      streams.println("\n" + chosen.trial(session, parser, null, streams.outStyle(), width));
    }
  }

  private void draft(String argument) throws IOException {
    Sample chosen = sampleOf(Command.DRAFT, argument);
    String script = Drafter.draft(chosen.input()).script();
    sample = chosen;
    streams.println(script);
    evaluate(script, null);
  }

  /** The file that a command names, or else the present sample. */
  private Sample sampleOf(Command command, String argument) throws IOException {
    if (argument.isEmpty() && sample != null) {
      return sample;
    }
    Path file = fileOf(command, argument);
    // There is only one sample, so its folder would only crowd the messages.
    return Sample.read(options.decode(Input.of(file)), String.valueOf(file.getFileName()));
  }

  private void explain(String argument) {
    if (sample == null || parser == null) {
      throw new Failure(
          "there is nothing to explain yet; choose a file with .sample, then enter a rule or a parser");
    } else if (!argument.matches("([1-9]\\d{0,17})?")) {
      throw new Failure(".explain takes a line's number, from 1, got " + Escapes.quote(argument));
    }
    var subject = new Explainer.Subject(session, parser);
    var explainer = new Explainer(() -> subject, sample.input(), streams.outStyle(), textWidth());
    streams.println(explainer.explain(argument.isEmpty() ? null : Long.valueOf(argument)).text());
  }

  private void load(Path file) throws IOException {
    try (InputStream in = Input.of(file).open()) {
      String text = new String(in.readAllBytes(), UTF_8);
      if (!Template.isTemplate(file.toString(), text)) {
        evaluate(text, file);
      } else if (file.toRealPath().startsWith(Path.of("").toRealPath())) {
        evaluate("loadTextfsm(" + Json.toText(file.toString()) + ")", null);
      } else {
        // The sandbox may keep code from reading it.
        evaluate("textfsm(" + Json.toText(text) + ")", null);
      }
    }
  }

  private void save(String argument) {
    boolean force = argument.startsWith("--force");
    Path file = fileOf(Command.SAVE, argument.replaceFirst("^--force\\b\\s*", ""));
    Path place = file.toAbsolutePath().normalize();
    if (transcript.isEmpty()) {
      throw new Failure("there is nothing to save yet");
    } else if (!force
        && !saved.contains(place)
        && Files.isRegularFile(file)
        && file.toFile().length() > 0) {
      throw new Failure(file + " exists; to replace it, write: .save --force " + file);
    }
    try {
      Files.writeString(file, transcript.script());
    } catch (IOException e) {
      throw Failure.writing(file.toString(), e);
    }
    saved.add(place);
    String missing = transcript.defaultExport() == null ? "; it has no parser to export yet" : "";
    streams.println(Messages.safe("Saved " + file + missing));
  }
}
