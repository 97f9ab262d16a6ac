package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import org.jspecify.annotations.Nullable;

/** Making ranges, and a range as a value. */
@Builtins(CoreClass.RANGE)
final class RangeBasics {
  private RangeBasics() {}

  @Allocator
  static RubyRange allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyRange(type), 48);
  }

  @Builtin("initialize")
  static void initialize(
      Evaluation evaluation,
      RubyRange self,
      Object begin,
      Object end,
      @Nullable Boolean exclusive) {
    self.checkMutable(evaluation);
    if (self.isInitialized()) {
      throw NameErrors.of(evaluation, "'initialize' called twice", "initialize", self);
    }
    self.setBounds(evaluation, begin, end, exclusive != null && exclusive);
    if (self.dispatchClass().core() == CoreClass.RANGE) {
      self.freeze();
    }
  }

  @Builtin("initialize_copy")
  static RubyRange initializeCopy(Evaluation evaluation, RubyRange self, Object original) {
    self.checkMutable(evaluation);
    if (!(original instanceof RubyRange range)) {
      throw Errors.type(evaluation, "initialize_copy should take same class object");
    }
    self.copyBounds(range);
    return self;
  }

  @Builtin("begin")
  static Object begin(RubyRange self) {
    return self.begin();
  }

  @Builtin("end")
  static Object end(RubyRange self) {
    return self.end();
  }

  @Builtin("exclude_end?")
  static boolean excludesEnd(RubyRange self) {
    return self.isExclusive();
  }

  @Builtin("==")
  static boolean equal(Evaluation evaluation, RubyRange self, Object operand) {
    return operand instanceof RubyRange other
        && ArrayComparing.equal(evaluation, parts(evaluation, self), parts(evaluation, other));
  }

  @Builtin("eql?")
  static boolean eql(Evaluation evaluation, RubyRange self, Object operand) {
    return operand instanceof RubyRange other
        && ArrayComparing.eql(evaluation, parts(evaluation, self), parts(evaluation, other));
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyRange self) {
    return ~ArrayComparing.hash(evaluation, parts(evaluation, self));
  }

  private static RubyArray parts(Evaluation evaluation, RubyRange range) {
    return RubyArray.of(evaluation, range.isExclusive(), range.begin(), range.end());
  }

  @Builtin("to_s")
  static String display(Evaluation evaluation, RubyRange self) {
    return Values.display(evaluation, self.begin())
        + dots(self)
        + Values.display(evaluation, self.end());
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyRange self) {
    return Visits.once(
        evaluation,
        "inspect",
        self,
        "(... " + dots(self) + " ...)",
        () ->
            bound(evaluation, self.begin(), self.end())
                + dots(self)
                + bound(evaluation, self.end(), self.begin()));
  }

  private static String bound(Evaluation evaluation, Object bound, Object opposite) {
    return bound == Nil.NIL && opposite != Nil.NIL ? "" : Values.inspect(evaluation, bound);
  }

  private static String dots(RubyRange range) {
    return range.isExclusive() ? "..." : "..";
  }
}
