/** Loads and saves dictionaries, and offers the bundled ones. */
@NullMarked
package dev.thresh.dictionaries;

import org.jspecify.annotations.NullMarked;
