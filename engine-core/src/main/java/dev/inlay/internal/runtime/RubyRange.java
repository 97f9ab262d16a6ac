package dev.inlay.internal.runtime;

/** Two bounds, either of which may be {@code nil}. */
public final class RubyRange extends RubyObject {
  private Object begin = Nil.NIL;
  private Object end = Nil.NIL;
  private boolean exclusive;
  private boolean initialized;

  public RubyRange(RubyClass type) {
    super(type);
  }

  /** A frozen range. Raises unless the bounds compare. */
  public static RubyRange of(Evaluation evaluation, Object begin, Object end, boolean exclusive) {
    RubyRange range =
        evaluation.budget().track(new RubyRange(evaluation.realm().type(CoreClass.RANGE)), 48);
    range.setBounds(evaluation, begin, end, exclusive);
    range.freeze();
    return range;
  }

  public void setBounds(Evaluation evaluation, Object begin, Object end, boolean exclusive) {
    boolean plain =
        (begin instanceof Long && end instanceof Long) || begin == Nil.NIL || end == Nil.NIL;
    if (!plain && evaluation.call(begin, "<=>", end) == Nil.NIL) {
      throw Errors.argument(evaluation, "bad value for range");
    }
    this.begin = begin;
    this.end = end;
    this.exclusive = exclusive;
    initialized = true;
  }

  public void copyBounds(RubyRange original) {
    begin = original.begin;
    end = original.end;
    exclusive = original.exclusive;
    initialized = original.initialized;
  }

  public boolean isInitialized() {
    return initialized;
  }

  public Object begin() {
    return begin;
  }

  public Object end() {
    return end;
  }

  public boolean isExclusive() {
    return exclusive;
  }
}
