package dev.inlay.internal.runtime;

/** What an engine keeps only for speed. It gives way before a script is refused memory. */
public interface Cache {
  void empty();
}
