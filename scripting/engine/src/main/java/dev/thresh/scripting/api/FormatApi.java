package dev.thresh.scripting.api;

import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.ScriptApi;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * The ready formats. Each is a script that {@link FormatScripts} loads, and a declaration whose
 * first sentence is what {@code thresh formats} lists.
 */
@ScriptApi(
    title = "Formats",
    doc =
        """
        Parsers for common logs and data files. The module `"thresh/formats"` exports each by its
        name. See [the guide](formats.md).
        """,
    include = {LogFormats.class, RequestFormats.class, ContainerFormats.class, DataFormats.class})
public final class FormatApi {
  /** The namespace that holds them. */
  public static final String NAMESPACE = "formats";

  /** The module that exports them. */
  public static final String MODULE = "thresh/formats";

  record LogOptions(
      @Doc("The zone of a timestamp that states none, such as `\"Europe/Paris\"` or `\"+02:00\"`.")
          @Nullable String zone,
      @Doc("A time that no record lies after, which settles a missing year or century.")
          @Nullable Temporal before) {}

  private FormatApi() {}
}
