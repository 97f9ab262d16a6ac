package dev.inlay.internal.runtime;

/**
 * An Array, a Hash or a Set whose storage is a Java collection. One is made for each call of a
 * built-in, which so works on the collection in place. Scripts see the collection, not its facade.
 */
public interface Facade {
  /** The script value that it stands for. */
  Object subject();

  /** What to keep or to show in place of a value that may be a facade. */
  static Object unwrap(Object value) {
    return value instanceof Facade facade ? facade.subject() : value;
  }
}
