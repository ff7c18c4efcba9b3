/** The interactive prompt. */
@NullMarked
package dev.thresh.cli.repl;

import org.jspecify.annotations.NullMarked;
