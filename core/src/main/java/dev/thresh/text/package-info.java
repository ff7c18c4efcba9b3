/** Numbers, escapes, word lists and identifiers. */
@NullMarked
package dev.thresh.text;

import org.jspecify.annotations.NullMarked;
