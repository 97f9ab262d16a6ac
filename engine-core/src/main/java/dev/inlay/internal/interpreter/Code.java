package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Routine;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Unit;
import org.jspecify.annotations.Nullable;

/** A translated method, block or body, ready to run in a frame. */
public final class Code implements Routine {
  final Scope scope;
  final int size;
  final int position;
  final Binder binder;
  final Node body;
  final Heat heat;
  final Realm realm;
  private final String title;
  private @Nullable Heat arrangedHeat;

  Code(Translator translator, int position, Binder binder, Node body) {
    this.scope = translator.scope;
    this.realm = translator.realm;
    this.heat = new Heat(realm);
    this.size = scope.size();
    this.position = position;
    this.binder = binder;
    this.body = body;
    this.title = translator.title;
  }

  /** Runs in a new frame. The arguments are null if they are in the frame already. */
  Object run(Frame frame, Object @Nullable [] arguments, @Nullable Proc block) {
    return run(frame, arguments, block, null);
  }

  /** The compiled form to run now, made if this call is the one that makes the code hot. */
  @Nullable Compiled compiled(
      Evaluation evaluation, @Nullable RubyMethod method, LexicalScope lexical) {
    Compiled known = heat.compiledFor(evaluation, method, lexical);
    return known != null || !heat.rises(evaluation) ? known : compile(evaluation, method, lexical);
  }

  @Nullable Compiled compile(
      Evaluation evaluation, @Nullable RubyMethod method, LexicalScope lexical) {
    Lowering lowering = new Lowering(realm, this, method, lexical, Lowering.Role.WHOLE, null);
    return heat.compile(evaluation, lowering, Lowering::body);
  }

  /**
   * A method whose parameters are not plain has a second compiled form, for callers that arrange
   * them.
   */
  Heat heatForArranged() {
    if (binder.plainCount < 0 && arrangedHeat == null) {
      arrangedHeat = new Heat(realm);
    }
    return arrangedHeat != null ? arrangedHeat : heat;
  }

  public int position() {
    return position;
  }

  public Binder binder() {
    return binder;
  }

  public Scope scope() {
    return scope;
  }

  /** The number of parameters if all are plain and required; else -1. */
  public int plainCount() {
    return binder.plainCount;
  }

  /** The same, with the compiled form if that takes a frame. */
  Object run(
      Frame frame,
      Object @Nullable [] arguments,
      @Nullable Proc block,
      @Nullable Compiled compiled) {
    Evaluation evaluation = frame.evaluation;
    evaluation.enter(frame);
    try {
      if (arguments != null) {
        binder.bind(frame, arguments, block);
      } else if (binder.plainCount < 0) {
        binder.initialize(frame);
      }
      Object result =
          compiled == null || compiled.frameless ? body.run(frame) : compiled.runIn(frame);
      return result == Signal.LEAVE ? frame.carried : result;
    } catch (Jump jump) {
      return jump.landAt(frame);
    } catch (StackOverflowError overflow) {
      // Making the Ruby error needs stack too, so most frames only unwind.
      if (frame.depth() % 64 != 1) {
        throw overflow;
      }
      throw Errors.stackTooDeep(evaluation);
    } finally {
      evaluation.leave(frame);
    }
  }

  String title() {
    return title;
  }

  @Override
  public Unit unit() {
    return scope.unit;
  }

  @Override
  public String label(@Nullable RubyMethod method, boolean qualified) {
    int levels = 0;
    for (Scope level = scope; level != null; level = level.parent) {
      levels += level.kind == Scope.Kind.BLOCK ? 1 : 0;
    }
    String prefix =
        levels == 0 ? "" : levels == 1 ? "block in " : "block (" + levels + " levels) in ";
    return prefix
        + (qualified && method instanceof ScriptMethod ? qualifier(method.home()) : "")
        + title;
  }

  private static String qualifier(RubyModule home) {
    RubyModule named = home.attached() instanceof RubyModule module ? module : home;
    String name = named.name();
    return name == null || name.startsWith("#") ? "" : name + (named == home ? "#" : ".");
  }
}
