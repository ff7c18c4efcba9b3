package dev.thresh.record;

/** Where a record starts: its input's name, which may be empty, and its line, from 1. */
public record Origin(String file, long line) {}
