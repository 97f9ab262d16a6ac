package dev.inlay.internal.host;

import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.interpreter.Arrival;
import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Entry;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import org.jspecify.annotations.Nullable;

/** A script as its host runs it. */
public final class HostScript extends Entry implements Task<Object> {
  private final Script script;
  private final Arrival receivers = new Arrival();
  private final int era;

  /** The same source as later code, once the engine has been sealed since this was compiled. */
  private volatile @Nullable HostScript afterSeal;

  HostScript(Realm realm, Script script) {
    super(realm);
    this.script = script;
    this.era = script.unit().era();
  }

  boolean hasPrivateNames() {
    return script.hasPrivateNames();
  }

  /** Whether the engine has been sealed since, so that running it would lend it sealed rights. */
  boolean isSealedIn(Realm realm) {
    return era != realm.era();
  }

  private HostScript afterSeal(Realm realm) {
    HostScript later = afterSeal;
    if (later == null) {
      later = new HostScript(realm, Script.forHost(realm, script.unit().source()));
      afterSeal = later;
    }
    return later;
  }

  /** Runs it as a new evaluation. */
  public @Nullable Object runOn(
      HostInterop interop, Environment environment, @Nullable Object receiver) {
    if (isSealedIn(interop.realm())) {
      return afterSeal(interop.realm()).runOn(interop, environment, receiver);
    }
    Compiled compiled = compiled();
    int[] state = ThreadState.state();
    return compiled != null && interop.mayStart(state, compiled)
        ? interop.start(state, compiled, environment, receiver, null, null)
        : InterpretedEntry.run(interop, environment, receiver, this);
  }

  @Override
  public @Nullable Object run(Evaluation evaluation) {
    receivers.note(evaluation.receiver());
    count(evaluation);
    return ToJava.result(evaluation, script.run(evaluation));
  }

  @Override
  protected @Nullable Op describe(Realm realm) {
    Op given = new Op.Parameter(0);
    Op receiver =
        receivers.lower(
            realm,
            given,
            new Op.Apply(0, (evaluation, value, b, c) -> ToScript.bound(evaluation, value), given));
    Op self =
        new Op.If(
            Ops.same(given, null),
            new Op.Constant(realm.main()),
            Ops.let(
                receiver, held -> Ops.series(Ops.read(Evaluation.class, "putInside", held), held)));
    Op run = script.lower(realm, self);
    return run == null ? null : Ops.let(run, HostScript::converted);
  }

  private static Op converted(Op result) {
    return new Op.If(
        Ops.any(
            Ops.is(result, Double.class),
            Ops.is(result, Long.class),
            Ops.is(result, Boolean.class)),
        result,
        new Op.Apply(0, (evaluation, value, b, c) -> ToJava.result(evaluation, value), result));
  }
}
