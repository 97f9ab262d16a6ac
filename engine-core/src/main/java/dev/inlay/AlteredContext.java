package dev.inlay;

import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Another context, but for those of its parts that are given here. */
record AlteredContext(
    Context base,
    @Nullable Object newReceiver,
    @Nullable Writer newOutput,
    @Nullable Writer newErrorOutput)
    implements Context {
  @Override
  public @Nullable Object get(String name) {
    return base.get(name);
  }

  @Override
  public boolean contains(String name) {
    return base.contains(name);
  }

  @Override
  public void put(String name, @Nullable Object value) {
    base.put(name, value);
  }

  @Override
  public @Nullable Object receiver() {
    return newReceiver != null ? newReceiver : base.receiver();
  }

  @Override
  public Writer output() {
    return newOutput != null ? newOutput : base.output();
  }

  @Override
  public Writer errorOutput() {
    return newErrorOutput != null ? newErrorOutput : base.errorOutput();
  }
}
