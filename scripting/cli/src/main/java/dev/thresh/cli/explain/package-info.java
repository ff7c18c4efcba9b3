/** Shows how one record was read: what each capture took, and where matching stopped. */
@NullMarked
package dev.thresh.cli.explain;

import org.jspecify.annotations.NullMarked;
