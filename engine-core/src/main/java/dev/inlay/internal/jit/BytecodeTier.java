package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Speculation;
import dev.inlay.internal.interpreter.Tier;
import dev.inlay.internal.runtime.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way in. It is all that an engine loads of this package until something is hot. */
public final class BytecodeTier implements Tier {
  /** The JVM never compiles a method that is longer. */
  private static final int MAX_BYTES = 8000;

  /** What the JVM inlines counts towards the same limit, so our own inlining must leave it room. */
  private static final int ROOMY_BYTES = 5000;

  @Override
  public @Nullable Compiled compile(Lowering lowering, Op body, Speculation speculation) {
    if (body instanceof Op.Tree || Plan.sizeOf(body) > Plan.MAX_OPERATIONS) {
      return null;
    }
    for (Plan.Allowance allowance : Plan.ALLOWANCES) {
      Plan plan = new Plan(Part.root(lowering, body), speculation, allowance);
      ClassBuilder builder = plan.size() > Plan.MAX_OPERATIONS ? null : new ClassBuilder(plan);
      if (builder != null
          && builder.bodyBytes() <= (plan.inlinesMethods() ? ROOMY_BYTES : MAX_BYTES)) {
        return builder.define();
      }
    }
    return null;
  }

  @Override
  public List<Location> locations(int count) {
    return StackMap.walk(count);
  }
}
