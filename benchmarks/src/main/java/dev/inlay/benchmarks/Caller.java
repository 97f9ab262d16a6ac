package dev.inlay.benchmarks;

import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One thread's use of a compiled rule, with bindings of its own. */
@State(Scope.Thread)
public class Caller {
  private @Nullable Bindings bindings;
  private int count;

  double evaluate(CompiledScript rule) throws ScriptException {
    if (bindings == null) {
      bindings = rule.getEngine().createBindings();
    }
    Parcel parcel = Parcel.sample(count++);
    bindings.put("parcel", parcel);
    return parcel.checkFee(Parcel.USUAL_LIMIT, rule.eval(bindings));
  }
}
