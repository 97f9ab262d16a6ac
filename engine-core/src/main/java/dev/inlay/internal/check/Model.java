package dev.inlay.internal.check;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.Annex;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Variable;
import java.io.Writer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The checked source's classes, as real classes with empty methods in a realm of their own. So the
 * runtime's lookup and {@link Access} answer for them as they will when the source runs, and the
 * host's engine is left as it was.
 */
final class Model {
  final Evaluation evaluation;
  final Unit unit;
  final Doubts doubts = new Doubts();

  /** The host's engine, which earlier scripts may have added to. */
  final Realm engine;

  final Set<RubyModule> types = new LinkedHashSet<>();

  /** The scope inside each declared type's body. */
  final IdentityHashMap<Expr, LexicalScope> bodies = new IdentityHashMap<>();

  /** The module that each declared method belongs to. */
  final IdentityHashMap<Expr, RubyModule> owners = new IdentityHashMap<>();

  private final Set<RubyModule> obscure = Collections.newSetFromMap(new IdentityHashMap<>());

  Model(Realm engine, Program program) {
    this.engine = engine;
    // The source's size bounds the work, and the engine's limits are meant for its scripts.
    Settings unlimited = engine.settings().withoutLimits();
    this.evaluation =
        new Evaluation(
            new HostInterop(unlimited, engine.builtins(), engine.framelessCode()).realm(),
            new NoBindings());
    this.unit = new Unit(program.source(), program.namespaceProtected(), null, 0);
  }

  Realm realm() {
    return evaluation.realm();
  }

  RubyClass object() {
    return realm().type(CoreClass.OBJECT);
  }

  /** What holds the top-level names that scripts have added to the engine since it was sealed. */
  List<RubyModule> annexes() {
    return Annex.upTo(engine, engine.era());
  }

  boolean isAnnexed(String method) {
    return annexes().stream().anyMatch(annex -> annex.methods().ownVisibility(method) != null);
  }

  /** Notes that a type has members or ancestors that the source does not show. */
  void obscure(RubyModule type) {
    obscure.add(attachedOr(type));
  }

  /** Whether the source shows all that a type and its ancestors hold. */
  boolean isPlain(RubyModule type) {
    return type.ancestors().stream().noneMatch(ancestor -> obscure.contains(attachedOr(ancestor)));
  }

  static RubyModule attachedOr(RubyModule type) {
    return type.attached() instanceof RubyModule module ? module : type;
  }

  /** Whether a refused call or constant goes to a script's hook, and so need not fail. */
  static boolean hasHook(RubyModule type, String name) {
    RubyMethod hook = type.methods().find(name);
    return hook != null
        && !(hook instanceof BuiltinMethod
            && (hook.owner().isRoot() || hook.owner().core() == CoreClass.MODULE));
  }

  /** The module that a constant or a path names; null if it may be anything else. */
  @Nullable RubyModule resolve(@Nullable LexicalScope scope, Expr path) {
    if (path instanceof Variable.Constant constant
        && scope != null
        && isPlain(scope.module())
        && doubts.isSettled(constant.name(), path.position())) {
      Constant found = Constants.findLexical(evaluation, scope, unit, constant.name());
      return found != null && found.value() instanceof RubyModule module ? module : null;
    } else if (path instanceof Variable.ScopedConstant constant) {
      RubyModule holder = holderOf(scope, constant);
      return holder != null
              && Constants.findQualified(evaluation, holder, null, constant.name())
                  instanceof RubyModule module
          ? module
          : null;
    }
    return null;
  }

  /** The module before the {@code ::}, if it is certain what the name means there. */
  @Nullable RubyModule holderOf(@Nullable LexicalScope scope, Variable.ScopedConstant constant) {
    RubyModule holder = constant.scope() == null ? object() : resolve(scope, constant.scope());
    return holder != null
            && isPlain(holder)
            && doubts.isSettled(constant.name(), constant.position())
        ? holder
        : null;
  }

  private static final class NoBindings implements Environment {
    @Override
    public Object lookUp(String name) {
      return UNBOUND;
    }

    @Override
    public @Nullable Object admit(Evaluation evaluation, Object answer) {
      return null;
    }

    @Override
    public void put(Evaluation evaluation, String name, Object value) {
      throw new IllegalStateException("the checker runs nothing");
    }

    @Override
    public Writer output() {
      return Writer.nullWriter();
    }

    @Override
    public Writer errorOutput() {
      return Writer.nullWriter();
    }
  }
}
