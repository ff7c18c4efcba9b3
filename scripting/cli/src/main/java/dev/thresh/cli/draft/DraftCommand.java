package dev.thresh.cli.draft;

import dev.thresh.cli.common.Destination;
import dev.thresh.cli.common.EncodingOption;
import dev.thresh.cli.common.Messages;
import dev.thresh.cli.common.OverwriteCheck;
import dev.thresh.cli.common.Status;
import dev.thresh.cli.common.Streams;
import dev.thresh.cli.common.Style;
import dev.thresh.cli.common.Subcommand;
import dev.thresh.record.Reject;
import dev.thresh.record.Summary;
import dev.thresh.scripting.Session;
import dev.thresh.scripting.Thresh;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thresh draft}. */
@Command(
    name = "draft",
    header = "Write a first script for a file, from its first lines.",
    description =
        "Standard error tells how much of them the script reads, and what it assumes."
            + " The exit status is 1 if it rejects some.")
public final class DraftCommand implements Subcommand {

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The input; standard input for - or for none.")
  private String file = "-";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  private @Nullable Path output;

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Override
  public int run(Streams streams) throws IOException {
    var overwrites = new OverwriteCheck();
    overwrites.addOutput("-o", output);
    overwrites.protect(Streams.path(file.equals("-") ? "/dev/stdin" : file), "the input");
    try (Thresh thresh = Thresh.builder().build()) {
      // JavaScript takes longer to start than the draft does to make, so both go on at once.
      var started =
          CompletableFuture.runAsync(() -> thresh.load("import 'thresh';").open().close());
      Drafter.Result draft;
      try {
        draft = Drafter.draft(encoding.decode(streams.input(file)));
      } finally {
        started.exceptionally(failsAgainBelow -> null).join();
      }
      List<Reject> firstReject = new ArrayList<>();
      Summary summary = trial(thresh, draft, firstReject);
      Destination.writeWhole(output, draft.script(), streams);
      Style style = streams.errStyle();
      streams.message(Messages.note(share(summary, draft.isWhole()), style));
      draft.assumptions().forEach(sentence -> streams.message(Messages.note(sentence, style)));
      firstReject.forEach(reject -> streams.message(Messages.reject(reject, style)));
      return firstReject.isEmpty() ? Status.OK : Status.REJECTS;
    }
  }

  /** Runs the very text that is printed, so that what is said of it is true. */
  private static Summary trial(Thresh thresh, Drafter.Result draft, List<Reject> firstReject) {
    try (Session session = thresh.load("draft.js", draft.script()).open()) {
      return session.writeJsonLines(
          Objects.requireNonNull(session.parser()),
          draft.sample(),
          OutputStream.nullOutputStream(),
          reject -> {
            if (firstReject.isEmpty()) {
              firstReject.add(reject);
            }
          });
    }
  }

  private static String share(Summary summary, boolean isWhole) {
    long tried = summary.matchedLines() + summary.rejectedLines();
    return "The draft reads %d of %s%s: %s, %s."
        .formatted(
            summary.matchedLines(),
            Messages.count(tried, "line"),
            isWhole ? "" : " from the start of the input",
            Messages.count(summary.records(), "record"),
            Messages.count(summary.rejects(), "reject"));
  }
}
