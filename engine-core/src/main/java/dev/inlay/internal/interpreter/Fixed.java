package dev.inlay.internal.interpreter;

/** An immutable value that is known at translation. */
final class Fixed extends Node {
  final Object value;

  private Fixed(Object value) {
    this.value = value;
  }

  static Node of(Object value) {
    return new Fixed(value);
  }

  @Override
  Object run(Frame frame) {
    return value;
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.Constant(value);
  }
}
