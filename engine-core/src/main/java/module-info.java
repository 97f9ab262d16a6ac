/** Ruby for Java hosts: the language and its embedding API. */
module dev.inlay {
  requires com.google.common;
  requires org.objectweb.asm;
  requires org.slf4j;
  requires static org.jspecify;

  exports dev.inlay;
  exports dev.inlay.error;
  exports dev.inlay.policy;
}
