/** The rules that read bytes themselves, and the state of a match. Not exported. */
@NullMarked
package dev.thresh.grammar.terminal;

import org.jspecify.annotations.NullMarked;
