package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.interpreter.ScriptMethod;
import dev.inlay.internal.runtime.AttributeMethod;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of receiver that a site has met and that one piece of code can serve. */
record Receivers(List<Resolution> all) {
  static List<Receivers> group(List<Resolution> met) {
    List<Receivers> groups = new ArrayList<>();
    for (Resolution found : met) {
      Receivers alike =
          groups.stream().filter(group -> group.admits(found)).findFirst().orElse(null);
      if (alike == null) {
        groups.add(new Receivers(new ArrayList<>(List.of(found))));
      } else {
        alike.all.add(found);
      }
    }
    return groups;
  }

  /** A built-in or a Java member may be linked differently for each class. */
  private boolean admits(Resolution found) {
    RubyMethod method = found.method();
    return (method instanceof ScriptMethod || method instanceof AttributeMethod)
        && method.standsLike(first().method())
        && found.layout() == first().layout()
        && found.key() instanceof RubyClass;
  }

  Resolution first() {
    return all.get(0);
  }

  @Nullable RubyClass onlyType() {
    return all.stream().allMatch(found -> found.type() == first().type()) ? first().type() : null;
  }

  /**
   * Whether a held receiver is one of them, and the caller one that they admit. The verdict on a
   * protected method depends on the caller alone.
   */
  Op test(Op receiver) {
    Object key = first().key();
    Op hasKey =
        key instanceof RubyClass
            ? Ops.dispatchesFrom(receiver, first().layout(), distinct(Resolution::type))
            : key instanceof Class<?> type
                ? new Op.Is(receiver, type, true)
                : Ops.same(receiver, key);
    List<RubyClass> callers = distinct(Resolution::callerType);
    return callers.isEmpty()
        ? hasKey
        : Ops.all(hasKey, Ops.dispatchesFrom(new Op.Self(), RubyObject.class, callers));
  }

  private List<RubyClass> distinct(Function<Resolution, @Nullable RubyClass> type) {
    return all.stream().map(type).filter(Objects::nonNull).distinct().toList();
  }
}
