package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An instance of a script's own class. Its first variables are fields, which spares most an array.
 */
public final class PlainObject extends RubyObject {
  public static final int FIELDS = 3;

  // Compiled code reads and writes these itself.
  public @Nullable Object first;
  public @Nullable Object second;
  public @Nullable Object third;

  PlainObject(RubyClass type) {
    super(type);
  }

  @Nullable Object field(int index) {
    return index == 0 ? first : index == 1 ? second : index == 2 ? third : null;
  }

  void setField(int index, @Nullable Object value) {
    if (index == 0) {
      first = value;
    } else if (index == 1) {
      second = value;
    } else {
      third = value;
    }
  }
}
