package dev.thresh.cli.batch;

import dev.thresh.cli.common.Destination;
import dev.thresh.cli.common.Failure;
import dev.thresh.cli.common.Messages;
import dev.thresh.cli.common.Status;
import dev.thresh.cli.common.Streams;
import dev.thresh.cli.common.Style;
import dev.thresh.cli.format.Format;
import dev.thresh.cli.format.RecordWriter;
import dev.thresh.grammar.ValueType;
import dev.thresh.record.Parser;
import dev.thresh.record.Reject;
import dev.thresh.record.Summary;
import dev.thresh.scripting.Session;
import dev.thresh.scripting.runtime.ScriptSession;
import dev.thresh.source.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** One run over the files of a command line, from opening its outputs to its exit status. */
public final class Batch {
  private static final double SECONDS_BEFORE_PROGRESS = 0.5;

  /** Ends a strict run at its first reject. */
  private static final class FirstReject extends RuntimeException {
    FirstReject() {
      super(null, null, false, false);
    }
  }

  private final Streams streams;
  private final RunOptions options;
  private final UnaryOperator<Input> decoding;
  private final List<String> files;
  private final @Nullable Progress progress;
  private long started;
  private long records;
  private boolean unreadable;

  /** The counts of lines, as long as a parser has given them for every input. */
  private @Nullable Summary lines;

  /** Checks what can be checked before any work is done. No files means standard input. */
  public Batch(
      Streams streams, RunOptions options, UnaryOperator<Input> decoding, List<String> files) {
    this.streams = streams;
    this.options = options;
    this.decoding = decoding;
    this.files = files.isEmpty() ? List.of("-") : files;
    if (options.threads < 1) {
      throw new Failure("--threads must be at least 1, got " + options.threads);
    } else if (options.follow && files.size() > 1) {
      throw new Failure("--follow takes one file, since it never comes to the end of the first");
    }
    for (String file : this.files) {
      protect(Streams.path(file.equals("-") ? "/dev/stdin" : file), "an input");
    }
    if (options.output.file != null) {
      Destination.refuseOverwriting(
          "--rejects", options.rejects, options.output.file, "the output");
    }
    boolean showsProgress =
        streams.errIsTerminal()
            && !options.follow
            && !options.output.goesToTerminal(streams)
            && !(this.files.contains("-") && streams.inIsTerminal());
    progress = showsProgress ? new Progress(this.files) : null;
  }

  /** Refuses outputs that would overwrite this file, described as in "the script". */
  public void protect(Path file, String what) {
    Destination.refuseOverwriting("-o", options.output.file, file, what);
    Destination.refuseOverwriting("--rejects", options.rejects, file, what);
  }

  /** Runs a parser on each input in turn. */
  public int parse(Session session, Parser<?> parser) {
    Parser<?> spread = parser.threads(options.threads);
    boolean direct =
        options.output.format() == Format.JSONL && options.output.style(streams) == Style.PLAIN;
    return run(
        parser.type(),
        outlet -> {
          lines = Summary.empty();
          eachInput(
              input -> {
                Summary before = lines;
                lines = null;
                Summary summary =
                    direct
                        ? session.writeJsonLines(spread, input, outlet.out, outlet::reject)
                        : session.parse(spread, input, outlet::write, outlet::reject);
                records += direct ? summary.records() : 0;
                lines = before == null ? null : before.plus(summary);
              });
        });
  }

  /** Calls a script's function of {@code {inputs, emit, onReject}}. */
  public int call(ScriptSession session, Value function) {
    List<Input> inputs = files.stream().map(file -> decoding.apply(input(file))).toList();
    return run(
        ValueType.Scalar.ANY,
        outlet -> session.run(function, inputs, outlet::write, outlet::reject));
  }

  /** Runs work that makes records of a type, and gives the exit status. */
  public int run(ValueType type, Consumer<Outlet> work) {
    started = System.nanoTime();
    try (Destination out = open(options.output.file);
        Destination kept = options.rejects == null ? null : open(options.rejects)) {
      var outlet = new Outlet(out, kept, type);
      int status;
      try {
        status = outlet.fill(work);
      } catch (Failure.ClosedPipe e) {
        if (out.isDraft()) {
          throw new Failure("the reader of the rejects stopped; " + out + " is left as it was");
        }
        return unreadable ? Status.FAILED : outlet.status();
      } catch (RuntimeException e) {
        status = Messages.report(e, streams);
      }
      summarize(outlet.rejects, status);
      return status;
    }
  }

  private Destination open(@Nullable Path file) {
    return options.follow ? Destination.inPlace(file, streams) : Destination.of(file, streams);
  }

  /** Reads each input. One that cannot be read is reported, and fails the run at its end. */
  public void eachInput(Consumer<Input> reader) {
    for (String file : files) {
      Input input = input(file);
      try {
        if (progress == null) {
          reader.accept(decoding.apply(input));
        } else {
          try (InputStream stored = input.openRaw()) {
            reader.accept(decoding.apply(Input.of(progress.counting(stored)).named(input.name())));
          }
        }
      } catch (IOException | UncheckedIOException e) {
        Messages.report(e, streams);
        unreadable = true;
      }
    }
  }

  private Input input(String file) {
    return options.follow && !file.equals("-")
        ? Input.following(Streams.path(file)).named(file)
        : streams.input(file);
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  private void summarize(RejectLog rejects, int status) {
    Style style = streams.errStyle();
    Summary counted = lines;
    boolean wanted =
        options.summary || (streams.errIsTerminal() && (counted != null || rejects.count() > 0));
    boolean cutShort = status > Status.REJECTS || (options.strict && status != Status.OK);
    if (!wanted || cutShort) {
      if (rejects.count() > 0 && !options.strict) {
        streams.message(Messages.note(rejects.total(), style));
      }
      return;
    }
    String total = Messages.count(records, "record") + ", " + rejects.total();
    streams.message(style.bold(Messages.safe(total)));
    rejects.byCause().forEach(streams::message);
    if (counted != null) {
      streams.message(
          Messages.count(counted.lines(), "line")
              + ": "
              + counted.matchedLines()
              + " matched, "
              + counted.skippedLines()
              + " skipped, "
              + counted.rejectedLines()
              + " rejected");
      for (String part : counted.partsNeverFound()) {
        streams.message(
            Messages.note("warning: no record had this part of gather: " + part, style));
      }
    }
  }

  /** Takes the records and rejects of the run. */
  public final class Outlet {
    private final Destination out;
    private final @Nullable Destination kept;
    private final RecordWriter writer;
    private final RejectLog rejects;

    private Outlet(Destination out, @Nullable Destination kept, ValueType type) {
      this.out = out;
      this.kept = kept;
      writer = options.output.writer(out, type, options.output.style(streams));
      rejects = new RejectLog(streams, kept);
    }

    public void write(@Nullable Object record) {
      writer.write(record);
      records++;
    }

    private void reject(Reject reject) {
      rejects.add(reject);
      if (options.strict) {
        throw new FirstReject();
      }
    }

    private int status() {
      return rejects.count() > 0 ? Status.REJECTS : Status.OK;
    }

    private int fill(Consumer<Outlet> work) {
      boolean complete = false;
      var ticker = new Ticker(this::tick);
      try (ticker) {
        work.accept(this);
        complete = !unreadable;
      } catch (FirstReject e) {
        String left = out.isDraft() ? "; " + out + " is left as it was" : "";
        streams.message(Messages.note("stopped at the first reject" + left, streams.errStyle()));
      } finally {
        // The records before a fault are not lost.
        streams.status("");
        writer.finish();
        flush();
      }
      if (unreadable) {
        if (out.isDraft()) {
          streams.message(Messages.note(out + " is left as it was", streams.errStyle()));
        }
        return Status.FAILED;
      }
      if (kept != null) {
        kept.commit();
      }
      if (complete) {
        out.commit();
      }
      return status();
    }

    private void flush() {
      if (kept != null) {
        kept.flush();
      }
      out.flush();
    }

    private void tick() {
      if (options.follow || files.contains("-")) {
        writer.tick();
      }
      flush();
      if (progress != null && seconds() > SECONDS_BEFORE_PROGRESS) {
        streams.status(progress.line(seconds()));
      }
    }
  }
}
