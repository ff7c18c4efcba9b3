/** Plans rules as steps, runs them, and explains their failures. Not exported. */
@NullMarked
package dev.thresh.grammar.engine;

import org.jspecify.annotations.NullMarked;
