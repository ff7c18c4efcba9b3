/** Rules as they were written, what follows from them, and their mistakes. Not exported. */
@NullMarked
package dev.thresh.grammar.tree;

import org.jspecify.annotations.NullMarked;
