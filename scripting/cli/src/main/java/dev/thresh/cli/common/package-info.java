/** What the commands share: streams, colour, script options, output files and error wording. */
@NullMarked
package dev.thresh.cli.common;

import org.jspecify.annotations.NullMarked;
