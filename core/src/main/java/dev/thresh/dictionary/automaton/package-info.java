/**
 * The matcher's machinery: an Aho-Corasick automaton in flat arrays.
 *
 * <p>Bytes are read as <em>units</em> ({@code Units}): code points, folded and decomposed as the
 * options ask. Folding the text in place would shift its offsets, and listing every spelling of a
 * symbol is exponential; with units, one small automaton serves every option, and Chinese takes one
 * step a character rather than three. An {@code Alphabet} numbers the units that symbols use.
 *
 * <p>A {@code Search} takes a window of input at a time: it decodes it, runs the {@code Automaton}
 * over it, and picks hits from the result. Restarting after each leftmost-longest hit, as is usual,
 * would be quadratic on {@code aaaa...} with the symbols {@code a} and {@code aaaa...b}; {@code
 * LongestSearch} never restarts.
 */
@NullMarked
package dev.thresh.dictionary.automaton;

import org.jspecify.annotations.NullMarked;
