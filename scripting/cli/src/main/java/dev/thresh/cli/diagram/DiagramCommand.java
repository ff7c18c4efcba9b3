package dev.thresh.cli.diagram;

import dev.thresh.cli.common.Destination;
import dev.thresh.cli.common.OverwriteCheck;
import dev.thresh.cli.common.ScriptOptions;
import dev.thresh.cli.common.Status;
import dev.thresh.cli.common.Streams;
import dev.thresh.cli.common.Subcommand;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thresh diagram}. */
@Command(
    name = "diagram",
    header =
        "Draw a script as SVG: railroad diagrams for rules, a state graph for a machine or a template.",
    description = "It draws the default export, or else the script's last parser, machine or rule.")
public final class DiagramCommand implements Subcommand {

  @Parameters(
      index = "0",
      paramLabel = "SCRIPT",
      description = "A JavaScript module, or a .textfsm template.")
  private String script = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  private @Nullable Path output;

  @Mixin private ScriptOptions scripting = new ScriptOptions();

  @Override
  public int run(Streams streams) {
    Path file = Streams.path(script);
    var overwrites = new OverwriteCheck();
    overwrites.addOutput("-o", output);
    overwrites.protect(file, "the script");
    String svg =
        Diagrams.ofScript(file, scripting.builder(streams).onRead(overwrites::noteScriptFile));
    overwrites.checkScriptFiles();
    Destination.writeWhole(output, svg, streams);
    return Status.OK;
  }
}
