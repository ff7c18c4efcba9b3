package dev.thresh.record.run;

import dev.thresh.record.Summary;
import dev.thresh.record.plan.ParserPlan;
import dev.thresh.record.read.LineReading;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.read.Sink;
import dev.thresh.record.write.Pipeline;
import dev.thresh.source.decode.TextStage;
import dev.thresh.source.follow.Follower;
import dev.thresh.source.follow.Generation;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads followed files in turns. Each generation of each file is an input of its own: it has its
 * own reading, which numbers its lines, and its own pipeline, which remembers its header.
 */
final class FollowedReading implements Reading {
  /** The most steps in a turn, so that a busy file does not shut out the others. */
  private static final int LONGEST_TURN = 10_000;

  /** After one step without input a record may still be waiting, so a turn ends after two. */
  private static final int STARVED_STEPS_TO_REST = 2;

  private record Part(Generation text, Reading reading, Pipeline pipeline, Pipeline muted) {
    Summary summary() {
      return pipeline.summary(reading.coverage());
    }
  }

  private final ParserPlan plan;
  private final ReadingJob job;
  private final Supplier<Pipeline> pipelines;
  private final Follower follower;
  private final Map<Generation, Part> parts = new HashMap<>();
  private Summary ofEnded = Summary.empty();

  // Whose turn it is, its steps so far, and how many of the latest found no input.
  private @Nullable Part current;
  private int steps;
  private int starvedSteps;

  FollowedReading(ParserPlan plan, ReadingJob job, Supplier<Pipeline> pipelines)
      throws IOException {
    this.plan = plan;
    this.job = job;
    this.pipelines = pipelines;
    follower = Follower.start(TextStage.forParsing(job.input()));
  }

  /** Never ends. What it finds goes to the pipelines of its parts, in place of the sink. */
  @Override
  public boolean advance(Sink unused) throws IOException {
    Part part = current == null ? nextTurn() : current;
    part.text.beginStep();
    if (part.text.isBacklog()) {
      passOverBacklog(part.reading);
    }
    boolean more = part.reading.advance(part.text.isBacklog() ? part.muted : part.pipeline);
    starvedSteps = part.text.isStarved() ? starvedSteps + 1 : 0;
    if (!more) {
      parts.remove(part.text);
      ofEnded = ofEnded.plus(part.summary());
      part.reading.close();
    } else if (starvedSteps == STARVED_STEPS_TO_REST) {
      part.text.rest();
    }
    current = more && starvedSteps < STARVED_STEPS_TO_REST && ++steps < LONGEST_TURN ? part : null;
    return true;
  }

  /** What has come of all the files so far. */
  Summary summary() {
    return parts.values().stream().map(Part::summary).reduce(ofEnded, Summary::plus);
  }

  private Part nextTurn() throws IOException {
    job.beforeWaiting().run();
    steps = 0;
    starvedSteps = 0;
    Generation text = follower.next();
    Part part = parts.get(text);
    if (part == null) {
      // Other threads would read ahead, past the end of the backlog.
      int threads = text.isBacklog() ? 1 : job.threads();
      var own =
          new ReadingJob(
              text.input(), job.limits(), threads, job.json(), job.beforeWaiting(), null);
      Pipeline pipeline = pipelines.get();
      part = new Part(text, plan.framing().open(own), pipeline, pipeline.muted());
      parts.put(text, part);
    }
    return part;
  }

  /** Old lines need only be counted, unless a header or an open quote in them bears on new ones. */
  private void passOverBacklog(Reading reading) {
    if (reading instanceof LineReading lines && !plan.traits().keepsState()) {
      lines.passWholeLines();
    }
  }

  @Override
  public void close() throws IOException {
    try (follower) {
      for (Part part : parts.values()) {
        part.reading.close();
      }
    }
  }
}
