package dev.thresh.cli.batch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code eval} share, as a mixin. */
public final class RunOptions {
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Keep every reject in this file, as JSON Lines.")
  @Nullable Path rejects;

  @Option(names = "--strict", description = "Stop at the first reject.")
  boolean strict;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Match on this many threads; by default, one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-f", "--follow"},
      description = "Keep reading the file as it grows, through rotation and truncation.")
  boolean follow;

  @Option(names = "--summary", description = "Print the closing summary even off a terminal.")
  boolean summary;

  public RunOptions() {}

  /** The defaults, for a command that only has options for its output. */
  public RunOptions(OutputOptions output) {
    this.output = output;
  }

  public OutputOptions output() {
    return output;
  }
}
