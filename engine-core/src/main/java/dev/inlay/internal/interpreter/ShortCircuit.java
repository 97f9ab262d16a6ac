package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Values;

/** {@code &&} and {@code ||}. */
final class ShortCircuit extends Node {
  private final Node left;
  private final Node right;
  private final boolean goesOnWhen;

  private ShortCircuit(Node left, Node right, boolean goesOnWhen) {
    this.left = left;
    this.right = right;
    this.goesOnWhen = goesOnWhen;
  }

  static Node and(Node left, Node right) {
    return new ShortCircuit(left, right, true);
  }

  static Node or(Node left, Node right) {
    return new ShortCircuit(left, right, false);
  }

  @Override
  Object run(Frame frame) {
    Object value = left.run(frame);
    return Values.isTruthy(value) == goesOnWhen ? right.run(frame) : value;
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.Logic(left.lower(lowering), right.lower(lowering), goesOnWhen);
  }
}
