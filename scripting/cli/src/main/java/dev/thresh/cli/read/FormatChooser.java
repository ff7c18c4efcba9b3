package dev.thresh.cli.read;

import dev.thresh.cli.batch.InputFiles;
import dev.thresh.cli.common.Messages;
import dev.thresh.cli.common.Streams;
import dev.thresh.record.Parser;
import dev.thresh.source.Input;
import dev.thresh.source.decode.TextStage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Chooses a parser for each input of a run. The run can still read each from its start. */
record FormatChooser(
    Streams streams, InputFiles inputs, UnaryOperator<Input> decoding, FormatParsers parsers) {
  /**
   * What came of looking at an input. An empty one has neither a parser nor a fault.
   *
   * @param fault why it cannot be read, which is reported when its turn comes
   */
  record Choice(@Nullable String format, @Nullable Parser<?> parser, @Nullable IOException fault) {}

  /** Chooses for a file as it was named, unless the format is stated. */
  Choice choose(String name, @Nullable String stated) {
    Input input = streams.input(name);
    Path file = name.equals("-") ? null : Streams.path(name);
    try {
      boolean regular = file != null && Files.isRegularFile(file);
      // A time without a zone may be up to a day ahead of the clock that dated the file.
      Instant before =
          file != null && regular && !inputs.areFollowed()
              ? Files.getLastModifiedTime(file).toInstant().plus(Duration.ofDays(1))
              : null;
      String format = stated == null ? parsers.impliedFormat() : stated;
      if (format == null) {
        format = regular ? recognize(input, false, before) : recognizePipe(name, input);
      }
      return new Choice(format, format == null ? null : parsers.forRun(format, before), null);
    } catch (IOException e) {
      return new Choice(null, null, e);
    }
  }

  /** A pipe can be read only once, so the run is given what was taken, and then the rest. */
  private @Nullable String recognizePipe(String name, Input pipe) throws IOException {
    var stored = new BufferedInputStream(pipe.openRaw());
    Input rewindable = Input.of(stored).named(pipe.name());
    stored.mark(Integer.MAX_VALUE);
    String format = recognize(rewindable, true, null);
    stored.reset();
    // Without this, the mark would keep all that is read from now on.
    stored.mark(0);
    inputs.replace(name, rewindable);
    return format;
  }

  /** The input's format, or null if it is empty. */
  private @Nullable String recognize(Input input, boolean mayPause, @Nullable Instant before)
      throws IOException {
    var recognizer = new Recognizer(input.name(), format -> parsers.forTrial(format, before));
    try (InputStream decoded = TextStage.forParsing(decoding.apply(input)).open()) {
      var start = new InputStart(decoded, mayPause);
      do {
        start.extend();
        String text = start.text();
        if (text.isBlank() && start.isWhole()) {
          return null;
        }
        String format = recognizer.formatOf(text, start.isWhole());
        if (format != null) {
          return format;
        }
      } while (start.canGrow());
    }
    if ("csv".equals(recognizer.formatOfName())) {
      throw new IOException(
          input.name()
              + ": its rows are uneven or its header is in doubt; --as csv reads it all the same, and --arg names=a,b is for a table with no header");
    }
    throw new IOException(
        "%s: no ready format fits; thresh draft%s writes a script for it, or --as states a format"
            .formatted(input.name(), mayPause ? "" : " " + input.name()));
  }

  /** The parser to run on an input now. On a terminal, it says which format that is. */
  Parser<?> begin(String inputName, Choice choice) {
    if (choice.fault != null) {
      throw new UncheckedIOException(choice.fault.getMessage(), choice.fault);
    } else if (choice.parser == null) {
      // Any parser will count blank lines.
      return parsers.forTrial("jsonLines", null);
    }
    if (streams.errIsTerminal()) {
      streams.message(
          Messages.note("reading " + inputName + " as " + choice.format, streams.errStyle()));
    }
    return choice.parser;
  }
}
