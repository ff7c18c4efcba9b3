package dev.thresh.cli.repl;

import dev.thresh.cli.common.Style;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Where the prompt's answers and errors go, each given without its last line break.
 *
 * @param width in columns, asked for each time since a window can be resized
 */
record Screen(
    Consumer<String> out, Consumer<String> err, Style style, Style errStyle, IntSupplier width) {}
