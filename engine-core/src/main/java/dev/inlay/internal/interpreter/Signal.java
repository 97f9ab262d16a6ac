package dev.inlay.internal.interpreter;

/**
 * A jump that travels as a result, which is far cheaper than an exception. It is used only where
 * every node between the jump and its target is a statement that passes results on. The jump's
 * value waits in {@link Frame#carried}.
 */
public final class Signal {
  /** Ends the frame: {@code return} from a method, or {@code next} from a block. */
  public static final Signal LEAVE = new Signal();

  public static final Signal BREAK = new Signal();
  public static final Signal NEXT = new Signal();

  private Signal() {}
}
