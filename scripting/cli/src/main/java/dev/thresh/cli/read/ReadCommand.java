package dev.thresh.cli.read;

import static java.util.Objects.requireNonNull;

import dev.thresh.cli.batch.BatchRun;
import dev.thresh.cli.batch.InputFiles;
import dev.thresh.cli.batch.RunOptions;
import dev.thresh.cli.common.Failure;
import dev.thresh.cli.common.OverwriteCheck;
import dev.thresh.cli.common.ScriptOptions;
import dev.thresh.cli.common.Streams;
import dev.thresh.cli.common.Subcommand;
import dev.thresh.cli.read.FormatChooser.Choice;
import dev.thresh.grammar.Grok;
import dev.thresh.record.Parser;
import dev.thresh.record.Parsers;
import dev.thresh.record.Schema;
import dev.thresh.record.typed.SchemaTree;
import dev.thresh.text.WordLists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thresh read}. */
@Command(
    name = "read",
    header = "Turn files in a ready format into records, with no script.",
    description = {
      "It recognises each input's format from its start; thresh formats lists them.",
      "--arg gives the format an option, as in --arg zone=Europe/Paris."
    })
public final class ReadCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The input; standard input for - or for none.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--as", paramLabel = "FORMAT", description = "Read every input in this format.")
  private @Nullable String format;

  @Option(
      names = "--grok",
      paramLabel = "PATTERN",
      description = "Read lines by this grok pattern. Of several, the first that matches wins.")
  private List<String> grok = new ArrayList<>();

  @Option(
      names = "--patterns",
      paramLabel = "PATH",
      description = "A file or folder of named patterns for --grok. May be repeated.")
  private List<Path> patterns = new ArrayList<>();

  @Mixin private RunOptions options = new RunOptions();
  @Mixin private ScriptOptions scripting = new ScriptOptions();

  /** The command for some files, with no options. */
  public static ReadCommand plain(List<String> files) {
    var command = new ReadCommand();
    command.files = files;
    return command;
  }

  @Override
  public int run(Streams streams) throws IOException {
    if (grok.isEmpty() ? !patterns.isEmpty() : format != null) {
      throw new Failure(
          grok.isEmpty() ? "--patterns needs --grok" : "give --as or --grok, not both");
    }
    if (!grok.isEmpty() && !scripting.args().isEmpty()) {
      throw new Failure("--arg gives a format its options, and --grok has none");
    }
    String stated = format == null ? null : FormatsCommand.known(format);
    var batch = new BatchRun(streams, options, scripting::decode, files);
    InputFiles inputs = batch.inputs();
    try (var parsers = new FormatParsers(streams, scripting)) {
      if (!grok.isEmpty()) {
        return batch.parse(parsers.session(), grokParser(batch.overwrites()));
      }
      var chooser = new FormatChooser(streams, inputs, scripting::decode, parsers);
      // The output's columns are settled first, so every input is looked at before any is read.
      Map<String, Choice> choices = new LinkedHashMap<>();
      for (String name : inputs.names()) {
        choices.computeIfAbsent(streams.input(name).name(), unused -> chooser.choose(name, stated));
      }
      if (inputs.areFollowed()) {
        String all = String.join(", ", choices.keySet());
        Parser<?> parser = chooser.begin(all, choiceForAll(choices.values()));
        return batch.parse(parsers.session(), parser);
      }
      return batch.parse(
          parsers.session(),
          schemaOfAll(choices.values()),
          input -> chooser.begin(input.name(), requireNonNull(choices.get(input.name()))));
    }
  }

  private Parser<?> grokParser(OverwriteCheck overwrites) throws IOException {
    Grok names = Grok.standard().withLimits(scripting.limits());
    for (Path path : patterns) {
      overwrites.protect(path, "a file of patterns");
      names = names.withPatterns(path);
    }
    return Parsers.lines(names.rule(grok.toArray(String[]::new))).limits(scripting.limits());
  }

  private static Schema schemaOfAll(Collection<Choice> choices) {
    List<Schema> schemas =
        choices.stream().map(Choice::parser).filter(Objects::nonNull).map(Parser::schema).toList();
    boolean alike = !schemas.isEmpty() && schemas.stream().skip(1).allMatch(schemas.get(0)::equals);
    return alike ? schemas.get(0) : SchemaTree.UNKNOWN;
  }

  /** Followed files are read as one input, by one parser. */
  private static Choice choiceForAll(Collection<Choice> choices) {
    Map<String, Choice> byFormat = new LinkedHashMap<>();
    for (Choice choice : choices) {
      if (choice.fault() != null) {
        return choice;
      } else if (choice.format() != null) {
        byFormat.put(choice.format(), choice);
      }
    }
    if (byFormat.isEmpty()) {
      throw new Failure("there is nothing yet to tell the format by; state it with --as");
    } else if (byFormat.size() > 1) {
      throw new Failure(
          "--follow needs files of one format, but these are "
              + WordLists.andList(List.copyOf(byFormat.keySet())));
    }
    return byFormat.values().iterator().next();
  }
}
