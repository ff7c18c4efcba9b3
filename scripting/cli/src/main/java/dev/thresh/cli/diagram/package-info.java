/** Draws rules as railroad diagrams and machines as state graphs, in SVG. */
@NullMarked
package dev.thresh.cli.diagram;

import org.jspecify.annotations.NullMarked;
