package dev.inlay.internal.runtime;

import java.util.Set;

/**
 * The built-ins that may look at their caller: its self, its scope or its source. A new built-in of
 * these owners counts among them unless it is listed here, so forgetting one only costs speed.
 */
final class ReflectiveBuiltins {
  private static final Set<CoreClass> OWNERS =
      Set.of(
          CoreClass.BASIC_OBJECT,
          CoreClass.KERNEL,
          CoreClass.MODULE,
          CoreClass.CLASS,
          CoreClass.MAIN,
          CoreClass.METHOD,
          CoreClass.UNBOUND_METHOD,
          CoreClass.PROC,
          CoreClass.BINDING,
          CoreClass.JAVA_OBJECT);

  private static final Set<String> EXCEPTIONS =
      Set.of(
          "==",
          "!=",
          "!",
          "equal?",
          "eql?",
          "===",
          "nil?",
          "is_a?",
          "kind_of?",
          "instance_of?",
          "class",
          "frozen?",
          "freeze",
          "dup",
          "hash",
          "itself",
          "initialize",
          "new",
          "rand");

  private ReflectiveBuiltins() {}

  static boolean include(BuiltinMethod method) {
    Object attached = method.home().attached();
    return attached != null
        ? !(attached instanceof RubyModule module) || isOwner(module)
        : isOwner(method.home()) && !EXCEPTIONS.contains(method.originalName());
  }

  private static boolean isOwner(RubyModule module) {
    CoreClass core = module.core();
    return core != null && OWNERS.contains(core);
  }
}
