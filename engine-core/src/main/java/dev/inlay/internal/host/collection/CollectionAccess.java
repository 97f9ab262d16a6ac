package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.host.reflect.ReadOnlyPolicy;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which of java.util's methods the engine may call on one class for its scripts. Ruby's collection
 * methods are built on those, so they ask the table of members as a direct call does.
 */
public final class CollectionAccess {
  private static final List<String> METHODS =
      List.of(
          "size",
          "isEmpty",
          "get",
          "iterator",
          "listIterator",
          "hasNext",
          "next",
          "hasMoreElements",
          "nextElement",
          "entrySet",
          "keySet",
          "values",
          "contains",
          "containsKey",
          "add",
          "addAll",
          "set",
          "put",
          "remove",
          "subList",
          "clear");

  private static final List<String> ITERATING =
      List.of("iterator", "entrySet", "hasNext", "next", "hasMoreElements", "nextElement");

  private final Class<?> type;

  /** With the remedy, or an empty text where there is none to tell. */
  private final Map<String, String> withheld = new HashMap<>(0);

  /** What a call weighs towards the next look at the clock. */
  final int weight;

  private final HostInterop interop;

  /** The kind of collection that its instances are as they stand; null for an array too. */
  private final @Nullable CoreClass kind;

  public CollectionAccess(HostInterop interop, Class<?> type) {
    this.interop = interop;
    this.type = type;
    this.kind = type.isArray() || interop.filter().isOpaque(type) ? null : HostInterop.kindOf(type);
    boolean jdk = type.isArray() || JdkTypes.isJdk(type);
    this.weight = jdk && !JdkTypes.isOneShot(type) ? Budget.GETTER_WEIGHT : Budget.HOST_CALL_WEIGHT;
    if (!jdk || !interop.realm().settings().deniedMembers().isEmpty()) {
      for (String name : METHODS) {
        String reason = interop.filter().whyOverrideIsWithheld(type, name);
        if (reason != null) {
          withheld.put(name, reason);
        }
      }
    }
  }

  /** For a Java object, or an instance of a script's subclass of a Java class. */
  static CollectionAccess to(Evaluation evaluation, Object self) {
    RubyClass base = self instanceof RubyObject object ? object.realClass().javaBase() : null;
    return HostInterop.of(evaluation)
        .membersOf(base == null ? self.getClass() : HostInterop.javaTypeOf(base))
        .collectionAccess();
  }

  boolean isFor(Object self) {
    return self.getClass() == type;
  }

  /** The Java collection behind a receiver. Raises if there is none of that kind and interface. */
  Object containerOf(Evaluation evaluation, Object self, CoreClass wanted, Class<?> shape) {
    return kind == wanted && isFor(self) ? self : JavaIterables.as(evaluation, self, shape);
  }

  boolean permits(String method) {
    return withheld.isEmpty() || !withheld.containsKey(method);
  }

  /** Whether scripts may go through all that the collection holds. */
  public boolean permitsIterating() {
    return withheld.isEmpty() || Collections.disjoint(withheld.keySet(), ITERATING);
  }

  void requireIterating(Evaluation evaluation) {
    if (!permitsIterating()) {
      for (String method : ITERATING) {
        require(evaluation, method);
      }
    }
  }

  /** Raises a {@code NoMethodError} if the method is withheld. */
  void require(Evaluation evaluation, String method) {
    if (!permits(method)) {
      String reason = Objects.requireNonNull(withheld.get(method));
      throw Errors.of(
          evaluation,
          CoreClass.NO_METHOD_ERROR,
          "this needs '"
              + method
              + "', which scripts do not get on "
              + type.getName()
              + (reason.isEmpty() ? "" : "; " + reason));
    }
  }

  /** What to raise when a change has failed. The JDK's refusals come without a word of why. */
  RuntimeException failedChange(Evaluation evaluation, String method, RuntimeException thrown) {
    RuntimeException raised = ExceptionTranslator.forScript(evaluation, thrown);
    if (thrown instanceof UnsupportedOperationException
        && thrown.getMessage() == null
        && raised instanceof RubyError error) {
      String problem =
          type.getTypeName()
              + " refuses '"
              + method
              + "', being unmodifiable or of a fixed size; change its dup instead";
      error.exception().setMessage(RubyString.of(evaluation, problem));
    }
    return raised;
  }

  /** Whether read-only mode keeps scripts from changing the collection. */
  boolean isFrozen(Object self) {
    ReadOnlyPolicy readOnly = interop.readOnly();
    return self instanceof RubyObject object
        ? object.isFrozen()
        : readOnly != null && !readOnly.permitsChange(self);
  }

  /** Looks at the clock now and then, since the host's code may be slow. */
  void afterCall(Evaluation evaluation) {
    evaluation.budget().afterHostCall(weight);
  }
}
