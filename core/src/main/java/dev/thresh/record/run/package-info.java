/**
 * How a parser runs. Not exported.
 *
 * <p>A {@link dev.thresh.record.run.Framing} opens a {@link dev.thresh.record.run.Reading} of one
 * input, which tells a {@link dev.thresh.record.run.Sink} of each record, reject and skipped line.
 * The sink is a {@code Pipeline}, which makes the values, applies the parser's stages and keeps the
 * counts. A new kind of parser is a new framing, given to {@code ParserHandle.of}.
 */
@NullMarked
package dev.thresh.record.run;

import org.jspecify.annotations.NullMarked;
