package dev.inlay.internal.check;

import dev.inlay.internal.host.reflect.JavaSignature;
import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.NativeMembers;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Suggestions;
import dev.inlay.internal.runtime.Visibility;
import java.lang.reflect.Modifier;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges calls on the host's objects, in the engine's own method tables. A subclass can add any
 * member, so a call is a mistake only if it is one for every class that the value can have.
 */
final class JavaCalls {
  /** Values of these types reach scripts as Ruby's own, or as classes. */
  private static final List<Class<?>> CONVERTED =
      List.of(
          CharSequence.class,
          Number.class,
          Boolean.class,
          Character.class,
          Throwable.class,
          Class.class,
          Temporal.class,
          Date.class);

  private final Model model;
  private final Realm engine;

  JavaCalls(Model model) {
    this.model = model;
    this.engine = model.engine;
  }

  /** The host's word is taken for a class that can have instances of its own, but for Object. */
  static @Nullable Type stated(@Nullable Class<?> type) {
    return type == null || typeOf(type) == null
        ? null
        : new Type.OfJava(type, type != Object.class && !Modifier.isAbstract(type.getModifiers()));
  }

  /** The type of a value that Java declares so; null if scripts see it as something else. */
  private static @Nullable Type typeOf(Class<?> declared) {
    return declared.isPrimitive()
            || declared.isArray()
            || CONVERTED.stream().anyMatch(converted -> converted.isAssignableFrom(declared))
        ? null
        : new Type.OfJava(declared, Modifier.isFinal(declared.getModifiers()));
  }

  /** Why the call must fail; null if it may not. */
  @Nullable Mistake judge(Call call, Type.OfJava receiver, Surroundings around) {
    Class<?> declared = receiver.declared();
    List<Class<?>> classes = new ArrayList<>();
    if (!isSettled(call)) {
      return null;
    } else if ((receiver.exact() && !declared.isSealed()) || isPrivateIn(declared, call)) {
      return judgeExactly(call, declared, around);
    } else if (!addPossibleClasses(declared, classes) || classes.isEmpty()) {
      return null;
    }
    List<Mistake> mistakes =
        classes.stream()
            .map(type -> judgeExactly(call, type, around))
            .filter(Objects::nonNull)
            .toList();
    return mistakes.size() == classes.size() ? mistakes.get(0) : null;
  }

  /** No subclass can override a private method, so the call is taken to mean that one. */
  private boolean isPrivateIn(Class<?> declared, Call call) {
    RubyMethod method =
        declared.isInterface() || declared.isSealed()
            ? null
            : classOf(declared).methods().find(call.name());
    return method != null && method.isJava() && method.visibility() == Visibility.PRIVATE;
  }

  /** What the call gives, if all that it could run agree on that. */
  @Nullable Type resultOf(Call call, Type.OfJava receiver) {
    Class<?> declared = receiver.declared();
    // An override keeps the result's type, but a subclass's new overload need not.
    boolean certain =
        isSettled(call) && !call.hasBlock() && (call.count() == 0 || receiver.exact());
    RubyMethod method =
        certain && !declared.isInterface() ? classOf(declared).methods().find(call.name()) : null;
    List<Class<?>> results =
        method == null || JavaSignature.hasFallback(method, call.route())
            ? List.of()
            : JavaSignature.behind(method).stream()
                .<Class<?>>map(JavaSignature::result)
                .distinct()
                .toList();
    return results.size() == 1 ? typeOf(results.get(0)) : null;
  }

  private boolean isSettled(Call call) {
    return model.doubts.isSettled(call.name(), call.position())
        && !Model.hasHook(model.object(), "method_missing");
  }

  private RubyClass classOf(Class<?> type) {
    return engine.javaClasses().classOf(type);
  }

  /** Adds the classes that a type's instances can have, and says whether those are all. */
  private static boolean addPossibleClasses(Class<?> type, List<Class<?>> classes) {
    if (!Modifier.isAbstract(type.getModifiers())) {
      classes.add(type);
    }
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses())
            .allMatch(subclass -> addPossibleClasses(subclass, classes))
        : Modifier.isFinal(type.getModifiers());
  }

  private @Nullable Mistake judgeExactly(Call call, Class<?> type, Surroundings around) {
    RubyClass scriptClass = classOf(type);
    if (typeOf(type) == null || Model.hasHook(scriptClass, "method_missing")) {
      return null;
    }
    RubyMethod method = scriptClass.methods().find(call.name());
    String subject = "an instance of " + scriptClass.displayName();
    if (method == null) {
      boolean mayExist =
          call.mayBeBinding()
              || model.object().methods().find(call.name()) != null
              || (call.route() == Route.FUNCTION && model.isAnnexed(call.name()))
              || model.doubts.mayComeFromLibrary(call.name(), call.route())
              || (call.route() == Route.RECEIVER
                  && engine.type(CoreClass.NIL).methods().find(call.name()) != null);
      return mayExist
          ? null
          : call.refused(Refusal.UNDEFINED, subject, remedyForUnknown(call, scriptClass, around));
    }
    List<JavaSignature> overloads = JavaSignature.behind(method);
    List<JavaSignature> visible =
        overloads.stream().filter(overload -> isVisible(overload, call.route(), around)).toList();
    if (overloads.isEmpty()
        || call.mayBeBinding()
        || JavaSignature.hasFallback(method, call.route())) {
      return null;
    }
    if (visible.isEmpty()) {
      String remedy =
          call.route() == Route.FUNCTION
              ? "inlay.host.inside keeps it from scripts; use a public method"
              : "use a public method, or call it without a receiver in a script that the host runs inside the object";
      return call.refused(Refusal.of(method), subject, remedy);
    }
    return count(call, visible);
  }

  private boolean isVisible(JavaSignature overload, Route route, Surroundings around) {
    Class<?> owner = overload.declarer();
    // Where self is unknown, or a subclass could be the owner's kin, the caller counts as a peer.
    boolean mayBePeer =
        around.self() == null
            || (around.self() instanceof Type.OfJava self
                && (owner.isAssignableFrom(self.declared())
                    || self.declared().isAssignableFrom(owner)));
    return Access.permitsJava(
        engine.settings().insideReach(),
        route,
        overload.visibility(),
        route == Route.FUNCTION,
        mayBePeer);
  }

  private static @Nullable Mistake count(Call call, List<JavaSignature> visible) {
    if (call.hasBlock() && visible.stream().anyMatch(JavaSignature::takesBlock)) {
      return null;
    }
    IntSummaryStatistics counts =
        visible.stream().mapToInt(JavaSignature::fixedCount).summaryStatistics();
    String takes =
        visible.stream().map(JavaSignature::text).sorted().collect(Collectors.joining(" or "));
    return call.miscounted(
        counts.getMin(),
        visible.stream().anyMatch(JavaSignature::isVarArgs) ? -1 : counts.getMax(),
        takes);
  }

  private String remedyForUnknown(Call call, RubyClass type, Surroundings around) {
    Set<String> names = new LinkedHashSet<>();
    for (RubyModule ancestor : type.ancestors()) {
      NativeMembers natives = ancestor.natives();
      String withheld = natives == null ? null : natives.whyWithheld(call.name());
      if (withheld != null) {
        return withheld;
      }
      names.addAll(ancestor.methods().names());
    }
    names.removeIf(name -> !isCallable(type.methods().find(name), call.route(), around));
    List<String> close = Suggestions.closest(model.evaluation, call.name(), names);
    return close.isEmpty()
        ? "use a method that " + type.displayName() + " has"
        : "did you mean "
            + String.join(" or ", close)
            + (close.get(close.size() - 1).endsWith("?") ? "" : "?");
  }

  private boolean isCallable(@Nullable RubyMethod method, Route route, Surroundings around) {
    return method != null
        && (method.isJava()
            ? JavaSignature.behind(method).stream()
                .anyMatch(overload -> isVisible(overload, route, around))
            : Access.permitsScript(engine, route, method, Nil.NIL));
  }
}
