package dev.thresh.grammar;

import org.jspecify.annotations.Nullable;

/**
 * A rule's value and where it stood: UTF-16 units in a string, otherwise bytes. End is exclusive.
 */
public record Match<T extends @Nullable Object>(T value, int start, int end) {}
