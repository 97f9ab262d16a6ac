package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Source;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reflective built-in that later code has chosen, and that sealed code may come to call.
 *
 * <p>Reflection has the rights of its caller. Without this, {@code
 * Lib.each(&account.method(:send))} or an alias of {@code binding} would borrow those of the sealed
 * code. A relay puts an empty frame of the latest era in between.
 */
public final class Relay extends ForwardingMethod {

  private Relay(RubyMethod target) {
    super(target);
  }

  /** The method as the calling code may keep it, in an alias, a Method or an Enumerator. */
  public static RubyMethod kept(Evaluation evaluation, RubyMethod method) {
    return isReflective(method) && Seal.eraOfCaller(evaluation) > 0 ? of(method) : method;
  }

  /** The method as this route calls it. A call by a public name has no rights, whoever makes it. */
  static RubyMethod through(Route route, RubyMethod method) {
    return route == Route.PUBLIC && isReflective(method) ? of(method) : method;
  }

  private static RubyMethod of(RubyMethod method) {
    return new Relay(method)
        .ownedBy(method.home(), method.originalName())
        .aliasedIn(method.owner(), method.name(), method.visibility());
  }

  private static boolean isReflective(RubyMethod method) {
    CoreClass owner = method instanceof BuiltinMethod ? coreOf(method.home()) : null;
    return owner != null
        && switch (owner) {
          case BASIC_OBJECT, KERNEL, MODULE, CLASS, MAIN, PROC, METHOD, UNBOUND_METHOD, BINDING ->
              true;
          default -> false;
        };
  }

  private static @Nullable CoreClass coreOf(RubyModule home) {
    Object instance = home.attached();
    return instance == home.realm().main()
        ? CoreClass.MAIN
        : instance instanceof RubyModule module ? module.core() : home.core();
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    Activation caller = evaluation.frame();
    if (caller != null && caller.unit().era() == evaluation.realm().era()) {
      // The step that the frame would take, so that the count is the same on both tiers.
      evaluation.budget().step();
      return target.apply(evaluation, self, arguments, block);
    }
    Activation outsider = new Outsider(evaluation);
    evaluation.enter(outsider);
    try {
      return target.apply(evaluation, self, arguments, block);
    } finally {
      evaluation.leave(outsider);
    }
  }

  /** A frame with no self and no variables, which backtraces leave out. */
  private static final class Outsider extends Activation {
    private static final Source SOURCE = new Source(Unit.BUNDLED + "seal>", "");

    private final Evaluation evaluation;

    Outsider(Evaluation evaluation) {
      this.evaluation = evaluation;
    }

    @Override
    public Evaluation evaluation() {
      return evaluation;
    }

    @Override
    public Object self() {
      return Nil.NIL;
    }

    @Override
    public Routine routine() {
      return new Nowhere(new Unit(SOURCE, false, null, evaluation.realm().era()));
    }

    @Override
    public LexicalScope scope() {
      return evaluation.realm().topLevel();
    }

    @Override
    public @Nullable RubyMethod method() {
      return null;
    }

    @Override
    public @Nullable Activation maker() {
      return null;
    }

    @Override
    public Object lastMatch() {
      return Nil.NIL;
    }

    @Override
    public void setLastMatch(Object match) {}

    @Override
    public Object lastLine() {
      return Nil.NIL;
    }

    @Override
    public Collection<String> localNames() {
      return List.of();
    }
  }

  private record Nowhere(Unit unit) implements Routine {
    @Override
    public String label(@Nullable RubyMethod method, boolean qualified) {
      return "<main>";
    }
  }
}
