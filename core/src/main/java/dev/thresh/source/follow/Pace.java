package dev.thresh.source.follow;

/** Hears when following waits and reads, so that a time limit can leave out the waiting. */
public interface Pace {
  /** Takes no notice. */
  Pace IGNORED = new Pace() {};

  /** A wait for more input begins. */
  default void pause() {}

  /** That wait is over. */
  default void resume() {}

  /** This many new bytes have been read. */
  default void earn(long bytes) {}
}
