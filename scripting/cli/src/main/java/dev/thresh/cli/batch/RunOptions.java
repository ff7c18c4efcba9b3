package dev.thresh.cli.batch;

import dev.thresh.cli.common.Durations;
import dev.thresh.cli.common.Failure;
import dev.thresh.cli.common.Streams;
import dev.thresh.cli.format.Format;
import dev.thresh.source.follow.Following;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code run}, {@code eval} and {@code read} share, as a mixin. */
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
      description = "Keep reading the files as they grow, through rotation and truncation.")
  boolean follow;

  @Option(
      names = "--from-end",
      description = "With --follow, give no records for what the files hold already.")
  boolean fromEnd;

  @Option(
      names = "--follow-wait",
      paramLabel = "DURATION",
      description =
          "With --follow, the silence that ends a record which could go on; by default 1s.")
  private @Nullable String followWait;

  @Option(names = "--summary", description = "Print the closing summary even off a terminal.")
  boolean summary;

  public RunOptions() {}

  /** The defaults, for a command that only has options for its output. */
  public RunOptions(OutputOptions output) {
    this.output = output;
  }

  /** Refuses values that make no sense. */
  void check() {
    if (threads < 1) {
      throw new Failure("--threads must be at least 1, got " + threads);
    } else if (!follow && (fromEnd || followWait != null)) {
      throw new Failure((fromEnd ? "--from-end" : "--follow-wait") + " needs --follow");
    }
    followWait();
  }

  /** Refuses an output that nobody could read. */
  void checkOutput(Streams streams) {
    if (output.format() == Format.PARQUET && follow) {
      throw new Failure(
          "a Parquet file can be read only once it is complete, so --follow cannot write one");
    } else if (output.format() == Format.PARQUET && output.goesToTerminal(streams)) {
      throw new Failure("Parquet is binary; write it to a file with -o FILE.parquet, or to a pipe");
    }
  }

  Duration followWait() {
    return followWait == null
        ? Following.USUAL_PATIENCE
        : Durations.ofFlag("--follow-wait", followWait);
  }

  public OutputOptions output() {
    return output;
  }
}
