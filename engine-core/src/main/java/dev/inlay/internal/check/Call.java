package dev.inlay.internal.check;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import org.jspecify.annotations.Nullable;

/**
 * One method call, as the checks see it.
 *
 * @param count the number of arguments; negative if a splat or keywords leave it open
 */
record Call(
    int position, String name, Route route, int count, boolean hasBlock, boolean mayBeBinding) {
  static Call of(Invocation.Call call) {
    boolean open =
        call.arguments().stream()
            .anyMatch(
                argument ->
                    argument instanceof Invocation.Splat
                        || (argument instanceof Literal.Hash hash && !hash.braces()));
    return new Call(
        call.position(),
        call.name(),
        Trees.route(call),
        open ? -1 : call.arguments().size(),
        call.block() != null,
        call.style() == Invocation.Style.BARE && Names.isLocal(call.name()));
  }

  /** The call that an assignment to this one makes. */
  Call asSetter() {
    return new Call(position, name + "=", route, count < 0 ? count : count + 1, false, false);
  }

  Mistake refused(Refusal refusal, String subject, String remedy) {
    return new Mistake(position, NameErrors.refusalText(refusal, name, subject), remedy);
  }

  /** The mistake, if the count is outside these bounds; a negative maximum stands for none. */
  @Nullable Mistake miscounted(int minimum, int maximum, String takes) {
    boolean fits = count < 0 || (count >= minimum && (maximum < 0 || count <= maximum));
    return fits
        ? null
        : new Mistake(
            position, Errors.argumentCountText(count, minimum, maximum, ""), "call it as " + takes);
  }
}
