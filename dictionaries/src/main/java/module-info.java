/** Dictionary files in JSON, CSV and plain text, and the bundled dictionaries. */
module dev.thresh.dictionaries {
  requires transitive dev.thresh.core;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;

  exports dev.thresh.dictionaries;
}
