package dev.thresh.cli;

import dev.thresh.cli.batch.BatchRun;
import dev.thresh.cli.batch.OutputOptions;
import dev.thresh.cli.batch.RunOptions;
import dev.thresh.cli.common.Messages;
import dev.thresh.cli.common.ScriptOptions;
import dev.thresh.cli.common.Streams;
import dev.thresh.cli.common.Subcommand;
import dev.thresh.cli.format.Format;
import dev.thresh.grammar.ValueType;
import dev.thresh.record.typed.SchemaTree;
import dev.thresh.scripting.Thresh;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    header = "Print the columns of a script's records, without reading any input.")
final class SchemaCommand implements Subcommand {
  private static final String UNKNOWN =
      "the script does not tell its columns; state them with the parser's .columns({...})";

  @Parameters(
      index = "0",
      paramLabel = "SCRIPT",
      description = "A JavaScript module, or a .textfsm template.")
  private String script = "";

  @Mixin private OutputOptions output = new OutputOptions(Format.TABLE);
  @Mixin private ScriptOptions scripting = new ScriptOptions();

  @Override
  public int run(Streams streams) {
    Path file = Streams.path(script);
    var batch = new BatchRun(streams, new RunOptions(output), scripting::decode, List.of());
    batch.overwrites().protect(file, "the script");
    try (Thresh thresh =
        scripting.builder(streams).onRead(batch.overwrites()::noteScriptFile).build()) {
      var schema = (SchemaTree) thresh.load(file).schema();
      if (schema.type() == ValueType.Scalar.ANY && streams.errIsTerminal()) {
        streams.message(Messages.note(UNKNOWN, streams.errStyle()));
      }
      return batch.run(SchemaTree.UNKNOWN, sink -> schema.lines().forEach(sink::write));
    }
  }
}
