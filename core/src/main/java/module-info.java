/** Rules, parsers, machines and matchers over bytes. Knows nothing of JavaScript. */
module dev.thresh.core {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires org.objectweb.asm;

  exports dev.thresh.text;
}
