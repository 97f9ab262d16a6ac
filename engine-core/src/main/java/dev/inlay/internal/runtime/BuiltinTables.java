package dev.inlay.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The generated look-up of every {@link Builtin}. It is code, so engines share it for nothing. */
public interface BuiltinTables {
  /** A new, unowned instance of the method. */
  @Nullable BuiltinMethod method(CoreClass owner, boolean singleton, String name);

  List<String> methodNames(CoreClass owner, boolean singleton);

  @Nullable Object constant(Evaluation evaluation, CoreClass owner, String name);

  List<String> constantNames(CoreClass owner);

  @Nullable RubyObject allocate(Evaluation evaluation, CoreClass owner, RubyClass type);

  boolean hasAllocator(CoreClass owner);
}
