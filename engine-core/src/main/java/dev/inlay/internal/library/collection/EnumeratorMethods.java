package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.Visits;
import org.jspecify.annotations.Nullable;

/** Enumerator's own methods, and Kernel's for making one. */
@Builtins(CoreClass.ENUMERATOR)
final class EnumeratorMethods {
  private EnumeratorMethods() {}

  @Allocator
  static RubyEnumerator allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyEnumerator(type), 128);
  }

  @Builtin("initialize")
  static RubyEnumerator initialize(
      Evaluation evaluation, RubyEnumerator self, @Nullable Object size, @Nullable Proc block) {
    Generator generator =
        Generator.of(evaluation, Generator.running(Blocks.required(evaluation, block)));
    return self.initialize(
        evaluation,
        new MethodCall(generator, "each", Arguments.NONE, Enumerators.given(evaluation, size)));
  }

  @Builtin(
      value = "initialize_copy",
      on = {CoreClass.ENUMERATOR, CoreClass.CHAIN, CoreClass.PRODUCT})
  static RubyEnumerator initializeCopy(
      Evaluation evaluation, RubyEnumerator self, Object original) {
    if (original == self) {
      return self;
    }
    self.checkMutable(evaluation);
    if (!(original instanceof RubyEnumerator other) || other.realClass() != self.realClass()) {
      throw Errors.type(evaluation, "initialize_copy should take same class object");
    } else if (other.isInMidRun()) {
      throw Errors.type(evaluation, "can't copy execution context");
    }
    return self.initialize(evaluation, other.enumeration(evaluation));
  }

  @Builtin(
      value = {"to_enum", "enum_for"},
      on = CoreClass.KERNEL,
      forwards = true)
  static Object toEnum(
      Evaluation evaluation,
      Object self,
      @Nullable Object method,
      Object[] arguments,
      @Nullable Proc block) {
    return Enumerators.like(evaluation, self, callOf(evaluation, self, method, arguments, block));
  }

  /**
   * The call that {@code to_enum} stands for. Its block tells the size, from the same arguments.
   */
  static MethodCall callOf(
      Evaluation evaluation,
      Object self,
      @Nullable Object method,
      Object[] arguments,
      @Nullable Proc block) {
    String name =
        method == null
            ? "each"
            : Coerce.toSymbol(
                    evaluation, Arguments.positional(evaluation, new Object[] {method})[0])
                .name();
    Object[] kept = Enumerators.kept(evaluation, arguments);
    return new MethodCall(
            self,
            name,
            kept,
            block == null ? Enumerators.UNKNOWN : later -> block.apply(later, kept, null))
        .namedBy(evaluation);
  }

  @Builtin(value = "each", forwards = true)
  static Object each(
      Evaluation evaluation, RubyEnumerator self, Object[] arguments, @Nullable Proc block) {
    if (block != null) {
      return self.enumeration(evaluation).each(evaluation, arguments, block);
    }
    return arguments.length == 0
        ? self
        : Enumerators.withSize(evaluation, self, "each", arguments, Enumerators.UNKNOWN);
  }

  @Builtin(value = "with_index", enumerator = Builtin.Enumerator.SIZED)
  static Object withIndex(
      Evaluation evaluation, RubyEnumerator self, @Nullable Object offset, Proc block) {
    Object[] index = {
      offset == null || offset == Nil.NIL ? 0L : Coerce.toInteger(evaluation, offset)
    };
    return each(
        evaluation,
        self,
        Arguments.NONE,
        Proc.of(
            evaluation,
            (yielding, values, unused) -> {
              Object current = index[0];
              index[0] = Arithmetic.add(yielding, current, 1L);
              return block.call(yielding, Item.ofAll(yielding, values).value(), current);
            }));
  }

  @Builtin(value = "each_with_index", enumerator = Builtin.Enumerator.SIZED)
  static Object eachWithIndex(Evaluation evaluation, RubyEnumerator self, Proc block) {
    return withIndex(evaluation, self, null, block);
  }

  @Builtin(
      value = {"with_object", "each_with_object"},
      enumerator = Builtin.Enumerator.SIZED)
  static Object withObject(Evaluation evaluation, RubyEnumerator self, Object memo, Proc block) {
    each(
        evaluation,
        self,
        Arguments.NONE,
        Proc.of(
            evaluation,
            (yielding, values, unused) ->
                block.call(yielding, Item.ofAll(yielding, values).value(), memo)));
    return memo;
  }

  @Builtin("size")
  static Object size(Evaluation evaluation, RubyEnumerator self) {
    return self.enumeration(evaluation).size(evaluation);
  }

  @Builtin("next")
  static Object next(Evaluation evaluation, RubyEnumerator self) {
    return self.next(evaluation).value();
  }

  @Builtin("next_values")
  static RubyArray nextValues(Evaluation evaluation, RubyEnumerator self) {
    return RubyArray.of(evaluation, self.next(evaluation).values());
  }

  @Builtin("peek")
  static Object peek(Evaluation evaluation, RubyEnumerator self) {
    return self.peek(evaluation).value();
  }

  @Builtin("peek_values")
  static RubyArray peekValues(Evaluation evaluation, RubyEnumerator self) {
    return RubyArray.of(evaluation, self.peek(evaluation).values());
  }

  @Builtin("feed")
  static void feed(Evaluation evaluation, RubyEnumerator self, Object value) {
    self.feed(evaluation, value);
  }

  @Builtin("rewind")
  static RubyEnumerator rewind(Evaluation evaluation, RubyEnumerator self) {
    self.rewind(evaluation);
    return self;
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyEnumerator self) {
    Enumeration enumeration = self.enumeration;
    String contents =
        enumeration == null
            ? "uninitialized"
            : Visits.once(
                evaluation, "inspect", self, "...", () -> enumeration.describe(evaluation));
    return "#<" + Errors.className(evaluation, self) + ": " + contents + ">";
  }
}
