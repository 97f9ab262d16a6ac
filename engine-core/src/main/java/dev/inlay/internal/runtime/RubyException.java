package dev.inlay.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance of {@code Exception}. What subclasses add, such as a {@code NameError}'s name, is
 * kept in variables that scripts do not see.
 */
public final class RubyException extends RubyObject {
  private Object message = Nil.NIL;
  private @Nullable Object cause;
  private @Nullable List<Location> stack;
  private @Nullable Throwable thrown;

  public RubyException(RubyClass type) {
    super(type);
  }

  /** What it was made with; {@code nil} stands for its class's name. */
  public Object message() {
    return message;
  }

  public void setMessage(Object message) {
    this.message = message;
  }

  public Object cause() {
    return Nil.ifNull(cause);
  }

  public void setCause(Object cause) {
    this.cause = cause;
  }

  /** Where it was first raised; null until then. */
  public @Nullable List<Location> stack() {
    return stack;
  }

  public void setStack(@Nullable List<Location> stack) {
    this.stack = stack;
  }

  /** The Java exception that it stands for. */
  public @Nullable Throwable thrown() {
    return thrown;
  }

  public void setThrown(@Nullable Throwable thrown) {
    this.thrown = thrown;
  }

  /** Takes over another's message, stack and cause, as {@code dup} does. */
  public void copyStateFrom(RubyException original) {
    message = original.message;
    cause = original.cause;
    stack = original.stack;
    thrown = original.thrown;
  }

  /** Sets one of the details that its class answers, such as {@code key}. */
  public RubyException with(Evaluation evaluation, String detail, Object value) {
    setVariable(evaluation, detail, value);
    return this;
  }

  /** What to throw to raise it here. The first raise records the stack and the cause. */
  public RubyError raised(Evaluation evaluation) {
    if (stack == null && variable("backtrace") == null) {
      stack = Location.stackOf(evaluation);
      evaluation.budget().track(stack, 32L * stack.size());
    }
    if (cause == null) {
      cause = isCauseOf(evaluation.handledException()) ? Nil.NIL : evaluation.handledException();
    }
    return new RubyError(this);
  }

  /** Whether it is the other exception, or among that one's causes. */
  public boolean isCauseOf(Object other) {
    for (Object link = other; link instanceof RubyException exception; link = exception.cause()) {
      if (exception == this) {
        return true;
      }
    }
    return false;
  }
}
