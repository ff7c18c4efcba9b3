package dev.thresh.cli;

import dev.thresh.cli.common.Destination;
import dev.thresh.cli.common.Messages;
import dev.thresh.cli.common.Status;
import dev.thresh.cli.common.Streams;
import dev.thresh.scripting.api.Apis;
import dev.thresh.scripting.manual.Typings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "types", header = "Write thresh.d.ts, so that an editor completes scripts.")
final class TypesCommand implements Callable<Integer> {
  private final Streams streams;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Another file than ./thresh.d.ts, or - for standard output.")
  private Path file = Path.of("thresh.d.ts");

  TypesCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    try (Destination out = Destination.of(file, streams)) {
      out.print(Typings.of(Apis.catalog()));
      out.commit();
      if (out.isDraft() && streams.errIsTerminal()) {
        streams.message(Messages.safe("wrote " + file));
      }
    }
    return Status.OK;
  }
}
