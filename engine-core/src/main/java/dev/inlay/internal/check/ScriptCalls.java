package dev.inlay.internal.check;

import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Judges calls on the checked source's own classes and their instances. */
final class ScriptCalls {
  private final Model model;

  ScriptCalls(Model model) {
    this.model = model;
  }

  /** Why the call must fail; null if it may not. */
  @Nullable Mistake judge(Call call, RubyObject receiver, Surroundings around) {
    RubyMethod method = find(receiver, call.name(), call.position());
    if (method == null
        || Model.hasHook(receiver.dispatchClass(), "method_missing")
        || Model.hasHook(model.engine.type(CoreClass.OBJECT), "method_missing")) {
      return null;
    }
    if (isRefused(call.route(), method, around)) {
      String owner = Model.attachedOr(method.owner()).displayName();
      String remedy =
          method.visibility() == Visibility.PRIVATE
              ? "call it from inside " + owner + " without a receiver, or make it public"
              : "call it from a method of " + owner + ", or make it public";
      return call.refused(
          Refusal.of(method),
          receiver instanceof RubyModule module
              ? module.kind() + " " + module.displayName()
              : "an instance of " + receiver.realClass().displayName(),
          remedy);
    }
    RubyObject made = instanceMadeBy(call, receiver);
    RubyMethod target = made == null ? method : find(made, "initialize", call.position());
    return target instanceof DeclaredMethod ? count(call, target.parameters()) : null;
  }

  /** The instance that the call gives, if it is the built-in {@code new} of a declared class. */
  @Nullable RubyObject instanceMadeBy(Call call, RubyObject receiver) {
    return call.name().equals("new")
            && !call.hasBlock()
            && receiver instanceof RubyClass type
            && model.types.contains(type)
            && find(type, "new", call.position()) instanceof BuiltinMethod
        ? new RubyObject(type)
        : null;
  }

  private @Nullable RubyMethod find(RubyObject receiver, String name, int position) {
    RubyClass type = receiver.dispatchClass();
    boolean declared =
        receiver == model.realm().main()
            || model.types.contains(receiver instanceof RubyModule module ? module : type);
    RubyMethod method =
        declared && model.isPlain(type) && model.doubts.isSettled(name, position)
            ? type.methods().find(name)
            : null;
    // An earlier script may have replaced a built-in, or put a method in front of a top-level one.
    boolean inherited = method != null && method.owner().core() != null;
    RubyMethod inEngine =
        inherited
            ? model
                .engine
                .type(receiver instanceof RubyModule ? CoreClass.CLASS : CoreClass.OBJECT)
                .methods()
                .find(name)
            : null;
    boolean replaced =
        (inEngine != null && !(inEngine instanceof BuiltinMethod))
            || (inherited && model.isAnnexed(name));
    return replaced ? null : method;
  }

  private boolean isRefused(Route route, RubyMethod method, Surroundings around) {
    if (method.owner().core() != null && !(method instanceof DeclaredMethod)) {
      return false;
    }
    // Only the verdict on a protected method depends on who calls.
    List<Object> callers =
        method.visibility() == Visibility.PROTECTED ? callers(method, around) : List.of(Nil.NIL);
    return !callers.isEmpty()
        && callers.stream()
            .noneMatch(caller -> Access.permitsScript(model.realm(), route, method, caller));
  }

  /** One of each kind that {@code self} can be; none if that is unknown. */
  private List<Object> callers(RubyMethod method, Surroundings around) {
    if (around.self() instanceof Type.OfScript self) {
      return model.isPlain(self.sample().dispatchClass()) ? List.of(self.sample()) : List.of();
    }
    // Any subclass, written anywhere, could mix in a module that owns the method.
    if (!(around.owner() instanceof RubyClass owner)
        || owner == model.object()
        || !(method.owner() instanceof RubyClass)) {
      return List.of();
    }
    List<Object> callers = new ArrayList<>();
    for (RubyModule type : model.types) {
      if (type.inherits(Model.attachedOr(owner))) {
        if (!model.isPlain(type)) {
          return List.of();
        }
        callers.add(
            !owner.isSingleton() && type instanceof RubyClass kind ? new RubyObject(kind) : type);
      }
    }
    return callers;
  }

  private static @Nullable Mistake count(Call call, Parameters parameters) {
    int required = 0;
    int optional = 0;
    boolean rest = false;
    StringJoiner takes = new StringJoiner(", ", call.name() + "(", ")");
    for (Parameters.Parameter parameter : parameters.list()) {
      String name = parameter.name().isEmpty() ? "value" : parameter.name();
      switch (parameter.kind()) {
        case REQUIRED -> {
          required++;
          takes.add(name);
        }
        case OPTIONAL -> {
          optional++;
          takes.add(name + " = ...");
        }
        case REST -> {
          rest = true;
          takes.add(name.equals("*") ? name : "*" + name);
        }
        case REQUIRED_KEYWORD, OPTIONAL_KEYWORD -> takes.add(name + ": ...");
        default -> {}
      }
    }
    return call.miscounted(required, rest ? -1 : required + optional, takes.toString());
  }
}
