/** The tape that a match writes, and what turns it into Java values or JSON. Not exported. */
@NullMarked
package dev.thresh.grammar.tape;

import org.jspecify.annotations.NullMarked;
