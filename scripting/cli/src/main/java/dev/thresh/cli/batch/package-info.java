/** One run over the inputs: where records and rejects go, progress, and the closing summary. */
@NullMarked
package dev.thresh.cli.batch;

import org.jspecify.annotations.NullMarked;
