package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Speculation;
import dev.inlay.internal.interpreter.Tier;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Logs;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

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
        log(plan.root, builder.bodyBytes() + " bytes" + (plan.root.framed ? ", in a frame" : ""));
        return builder.define();
      }
    }
    log(Part.root(lowering, body), "too long, so it stays on the tree");
    return null;
  }

  private static void log(Part root, String outcome) {
    Logger log = Logs.named("dev.inlay.jit");
    if (log.isDebugEnabled()) {
      Lowering.Role role = root.lowering.role();
      String place =
          Logs.oneLine(
              new Location(
                      root.lowering.code(), root.lowering.method(), root.lowering.code().position())
                  .toString());
      log.debug(
          "Compiling {}: {}",
          role == Lowering.Role.ENTRY
              ? "the host's entry"
              : role == Lowering.Role.LOOP ? "a loop of " + place : place,
          outcome);
    }
  }

  @Override
  public List<Location> locations(int count) {
    return StackMap.walk(count);
  }
}
