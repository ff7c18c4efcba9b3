package dev.thresh.dictionary;

import dev.thresh.dictionary.automaton.Search;

/**
 * Visits hits one at a time, making no object for a hit unless {@link #hit} is called. For one
 * thread. Only a cursor over an {@link dev.thresh.source.Input} needs closing.
 *
 * <pre>{@code
 * try (HitCursor hits = matcher.hits(Input.of(path))) {
 *   while (hits.next()) {
 *     counts.merge(hits.key(), 1, Integer::sum);
 *   }
 * }
 * }</pre>
 */
public sealed interface HitCursor extends AutoCloseable permits Search {
  /**
   * Moves to the next hit, if there is one. The other methods describe that hit.
   *
   * @throws java.io.UncheckedIOException if the input cannot be read, after the hits before the
   *     fault
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  boolean next();

  /** As {@link Hit#key}. */
  String key();

  /** As {@link Hit#start}. */
  long start();

  /** As {@link Hit#end}. */
  long end();

  /** The line on which the hit starts, from 1. */
  long line();

  /** The hit as an object that can be kept. */
  Hit hit();

  @Override
  void close();
}
