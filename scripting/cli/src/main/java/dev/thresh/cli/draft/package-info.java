/**
 * Writes a first script for a text, from its first lines.
 *
 * <p>{@code Drafter} reads those lines, and offers them to {@code Reports}, {@code DelimitedTables}
 * and {@code AlignedTables}. What none takes is a log: {@code Heads} finds the lines that start a
 * record, and {@code HeaderWalk} cuts them into {@code Part}s from left to right. {@code Naming}
 * names the columns, and {@code ScriptText} writes them.
 */
@NullMarked
package dev.thresh.cli.draft;

import org.jspecify.annotations.NullMarked;
