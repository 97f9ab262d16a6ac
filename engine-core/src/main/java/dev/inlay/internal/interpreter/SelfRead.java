package dev.inlay.internal.interpreter;

/** {@code self}. */
final class SelfRead extends Node {
  private SelfRead() {}

  static Node of() {
    return new SelfRead();
  }

  @Override
  Object run(Frame frame) {
    return frame.self;
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.Self();
  }
}
