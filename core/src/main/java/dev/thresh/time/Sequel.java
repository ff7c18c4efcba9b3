package dev.thresh.time;

/** What the next rule may start with, which a timestamp must then leave unread. */
public enum Sequel {
  /** Digits, as a fixed-width column does. Only then may a timestamp end inside a number. */
  DIGITS,
  /** Other text that could pass for more of a timestamp, such as " UTC". */
  TEXT,
  /** Nothing of the kind, so ISO 8601 goes on through " +0200", " UTC" or " PM". */
  NOTHING
}
