package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** An array as text. */
@Builtins(CoreClass.ARRAY)
final class ArrayText {
  private ArrayText() {}

  @Builtin({"inspect", "to_s"})
  static String inspect(Evaluation evaluation, RubyArray self) {
    return ArrayComparing.isFlat(self)
        ? listed(evaluation, "[", self, "]")
        : Visits.once(
            evaluation, "inspect", self, "[...]", () -> listed(evaluation, "[", self, "]"));
  }

  /** The elements inspected, with commas between them. */
  static String listed(Evaluation evaluation, String opening, RubyArray elements, String closing) {
    RubyString text = RubyString.of(evaluation, opening);
    for (int index = 0; index < elements.size(); index++) {
      text.append(evaluation, index == 0 ? "" : ", ");
      text.append(evaluation, Values.inspect(evaluation, elements.get(index)));
    }
    text.append(evaluation, closing);
    return text.text();
  }

  @Builtin("join")
  static RubyString join(Evaluation evaluation, RubyArray self, @Nullable Object separator) {
    RubyString text = RubyString.of(evaluation, "");
    if (!self.isEmpty()) {
      Object given =
          Counts.isAbsent(separator) ? Globals.of(evaluation).get(evaluation, "$,") : separator;
      String between = given == null || given == Nil.NIL ? "" : Coerce.toText(evaluation, given);
      appendAll(evaluation, text, self, between, new IdentityHashMap<>(2));
    }
    return text;
  }

  private static void appendAll(
      Evaluation evaluation,
      RubyString text,
      RubyArray array,
      String separator,
      IdentityHashMap<Object, Object> open) {
    for (int index = 0; index < array.size(); index++) {
      evaluation.budget().step();
      if (index > 0) {
        text.append(evaluation, separator);
      }
      Object element = array.get(index);
      Object part = partOf(evaluation, element);
      if (!(part instanceof RubyArray nested)) {
        text.append(evaluation, Values.display(evaluation, part));
      } else if (nested == array || open.put(element, element) != null) {
        throw Errors.argument(evaluation, "recursive array join");
      } else {
        appendAll(evaluation, text, nested, separator, open);
        open.remove(element);
      }
    }
  }

  /** The element as a String or else as an Array, if it converts. */
  private static Object partOf(Evaluation evaluation, Object element) {
    if (element instanceof Long || element instanceof RubyArray) {
      return element;
    }
    Object part = Coerce.tryString(evaluation, element);
    part = part != null ? part : Coerce.tryArray(evaluation, element);
    return part != null ? part : element;
  }
}
