/** Dictionaries of symbols, and the matcher that finds them in text. */
@NullMarked
package dev.thresh.dictionary;

import org.jspecify.annotations.NullMarked;
