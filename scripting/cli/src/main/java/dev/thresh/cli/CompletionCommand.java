package dev.thresh.cli;

import dev.thresh.cli.common.Status;
import dev.thresh.cli.common.Streams;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print the completion script for Bash and Zsh.",
    description = "  source <(thresh completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Streams streams;

  CompletionCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    streams.println(AutoComplete.bash("thresh", Commands.all(streams)));
    return Status.OK;
  }
}
