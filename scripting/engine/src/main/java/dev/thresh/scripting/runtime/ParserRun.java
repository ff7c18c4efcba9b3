package dev.thresh.scripting.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.tape.PlainValues;
import dev.thresh.record.Json;
import dev.thresh.record.Parser;
import dev.thresh.record.Reject;
import dev.thresh.record.RunLimits;
import dev.thresh.record.Summary;
import dev.thresh.record.plan.Stage;
import dev.thresh.record.run.ParserHandle;
import dev.thresh.record.run.RunWatch;
import dev.thresh.source.Input;
import dev.thresh.tools.Description;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a parser for the host, giving each record its own time and leaving out the host's. */
record ParserRun(Guard guard, Parser<?> parser) {
  Summary forEach(
      Input input, Consumer<@Nullable Object> onRecord, Consumer<? super Reject> onReject) {
    return forEach(input, new RunWatch(RunLimits.none()), onRecord, onReject);
  }

  Summary forEach(
      Input input,
      RunWatch watch,
      Consumer<@Nullable Object> onRecord,
      Consumer<? super Reject> onReject) {
    try (PacedInput paced = new PacedInput(input, guard.alsoFor(watch))) {
      return forHost(parser)
          .forEach(paced.once(), watch, offTheClock(onRecord), offTheClock(onReject));
    }
  }

  /** The parser whose records are plain Java values. */
  private static ParserHandle<?> forHost(Parser<?> parser) {
    // As a stage, so that a result which is not data rejects its record.
    return callsBack(parser) ? then(parser, PlainValues::forHost) : (ParserHandle<?>) parser;
  }

  Summary writeJsonLines(Input input, OutputStream out, Consumer<? super Reject> onReject) {
    if (!guard.hasTimeLimit()) {
      return parser.writeJsonLines(input, out, onReject);
    } else if (callsBack(parser) && guard.mayBeAbandoned()) {
      return writeEachAtOnce(input, out, onReject);
    }
    // Without callbacks the limit on steps bounds each record, and each read restarts the clock.
    Parser<?> counted = callsBack(parser) ? then(parser, this::restartClock) : parser;
    try (PacedInput paced = new PacedInput(input, guard)) {
      return counted.writeJsonLines(paced.once(), offTheClock(out), offTheClock(onReject));
    }
  }

  /** Holds no record back in a buffer, where it would be lost if a later callback got stuck. */
  private Summary writeEachAtOnce(
      Input input, OutputStream out, Consumer<? super Reject> onReject) {
    // As a stage, so that a result which is not data rejects its record.
    ParserHandle<String> lines = then(parser, record -> Json.toText(record) + "\n");
    Consumer<String> write = line -> unchecked(() -> out.write(line.getBytes(UTF_8)));
    Runnable flush =
        () -> {
          guard.pause();
          unchecked(out::flush);
          guard.resume();
        };
    try (PacedInput paced = new PacedInput(input, guard)) {
      return lines.forEach(paced.once(), offTheClock(write), offTheClock(onReject), flush);
    }
  }

  private interface Writing {
    void run() throws IOException;
  }

  private static void unchecked(Writing writing) {
    try {
      writing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable Object restartClock(@Nullable Object record) {
    guard.restart();
    return record;
  }

  private <T extends @Nullable Object> Consumer<? super T> offTheClock(
      Consumer<? super T> consumer) {
    if (!guard.hasTimeLimit()) {
      return consumer;
    }
    return (T item) -> {
      guard.pause();
      consumer.accept(item);
      guard.restart();
    };
  }

  private OutputStream offTheClock(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        guard.pause();
        target.write(bytes, from, length);
        target.flush();
        guard.resume();
      }
    };
  }

  private static boolean callsBack(Parser<?> parser) {
    return Description.of(parser).traits().callsBack();
  }

  /** The parser with a last stage that gets each record as the script's callbacks left it. */
  private static <R extends @Nullable Object> ParserHandle<R> then(
      Parser<?> parser, Function<@Nullable Object, R> change) {
    return ((ParserHandle<?>) parser)
        .then(new Stage.Callback((record, origin) -> change.apply(record), false, false));
  }

  /** A script's parser in the forms that a host asks for. Each is checked and planned once. */
  static final class TypedParsers {
    private final Parser<?> exported;
    private final ParserHandle<?> plain;
    private final Map<Class<? extends Record>, ParserHandle<?>> byClass = new ConcurrentHashMap<>();

    TypedParsers(Parser<?> exported) {
      this.exported = exported;
      plain = forHost(exported);
    }

    /** The parser of a record class, or for null that of plain values. */
    ParserHandle<?> giving(@Nullable Class<? extends Record> type) {
      if (type == null) {
        return plain;
      }
      ParserHandle<?> known = byClass.get(type);
      return known != null
          ? known
          : byClass.computeIfAbsent(type, key -> (ParserHandle<?>) exported.into(key));
    }
  }
}
