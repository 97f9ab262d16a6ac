package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Struct has beyond {@link Tuple}. */
@Builtins(CoreClass.STRUCT)
final class StructMethods {
  private StructMethods() {}

  @Allocator
  static Tuple allocate(Evaluation evaluation, RubyClass type) {
    return Tuple.create(evaluation, type);
  }

  /** Makes a class when sent to Struct, and an instance when sent to such a class. */
  @Builtin(
      value = {"new", "[]"},
      singleton = true,
      forwards = true)
  static Object create(
      Evaluation evaluation, RubyClass self, Object[] arguments, @Nullable Proc block) {
    if (Tuple.layoutOf(self) != null) {
      return ClassMethods.instantiate(evaluation, self, arguments, block);
    }
    Keywords keywords = Arguments.keywords(arguments).allowOnly(evaluation, "keyword_init");
    Object option = Nil.ifNull(keywords.get(evaluation, "keyword_init"));
    List<Object> names =
        new ArrayList<>(
            Arrays.asList(arguments).subList(0, arguments.length - (keywords.isEmpty() ? 0 : 1)));
    Object className =
        names.isEmpty() || names.get(0) instanceof Symbol ? Nil.NIL : names.remove(0);
    RubyClass type =
        Tuple.defineClass(
            evaluation, self, names, option == Nil.NIL ? option : Values.isTruthy(option), true);
    if (className != Nil.NIL) {
      String name = Coerce.toText(evaluation, className);
      if (!Names.isConstant(name)) {
        throw NameErrors.of(evaluation, "identifier " + name + " needs to be constant", name, self);
      }
      Constants.define(evaluation, self, name, type);
    }
    return ClassMethods.finish(evaluation, type, block);
  }

  @Builtin(value = "keyword_init?", singleton = true)
  static Object keywordInit(RubyClass self) {
    Tuple.Layout layout = Tuple.layoutOf(self);
    return layout == null ? Nil.NIL : layout.keywordInit();
  }

  @Builtin(value = "inspect", singleton = true)
  static String inspectClass(RubyClass self) {
    return self.displayName() + (keywordInit(self).equals(true) ? "(keyword_init: true)" : "");
  }

  @Builtin(value = "initialize", forwards = true)
  static void initialize(Evaluation evaluation, Tuple self, Object[] arguments) {
    self.checkMutable(evaluation);
    Object keywordInit = keywordInit(self.realClass());
    Object[] values = Arguments.positional(evaluation, arguments);
    Arrays.fill(self.values, Nil.NIL);
    if (values.length > 0
        && (keywordInit.equals(true)
            || (keywordInit == Nil.NIL && arguments[0] instanceof Keywords))) {
      if (values.length > 1 || !(values[0] instanceof RubyHash given)) {
        throw Errors.argumentCount(evaluation, values.length, 0, 0, "");
      }
      initializeByName(evaluation, self, given);
    } else if (values.length > self.values.length) {
      throw Errors.argument(evaluation, "struct size differs");
    } else {
      System.arraycopy(values, 0, self.values, 0, values.length);
    }
  }

  private static void initializeByName(Evaluation evaluation, Tuple self, RubyHash given) {
    List<String> unknown = new ArrayList<>();
    for (RubyHash.Entry entry = given.first(); entry != null; entry = entry.next()) {
      int index = self.indexOf(evaluation, entry.key());
      if (index < 0) {
        unknown.add(Values.display(evaluation, entry.key()));
      } else {
        self.values[index] = entry.value();
      }
    }
    if (!unknown.isEmpty()) {
      throw Errors.argument(evaluation, "unknown keywords: " + String.join(", ", unknown));
    }
  }

  @Builtin("[]")
  static Object get(Evaluation evaluation, Tuple self, Object key) {
    return self.values[existingIndex(evaluation, self, key)];
  }

  @Builtin("[]=")
  static Object set(Evaluation evaluation, Tuple self, Object key, Object value) {
    int index = existingIndex(evaluation, self, key);
    self.checkMutable(evaluation);
    self.values[index] = value;
    return value;
  }

  private static int existingIndex(Evaluation evaluation, Tuple self, Object key) {
    int index = self.indexOf(evaluation, key);
    if (index >= 0) {
      return index;
    } else if (key instanceof Symbol || key instanceof RubyString) {
      throw NameErrors.of(evaluation, "no member '" + key + "' in struct", key.toString(), self);
    }
    long offset = Coerce.toLong(evaluation, key);
    throw Errors.index(
        evaluation,
        "offset "
            + offset
            + " too "
            + (offset < 0 ? "small" : "large")
            + " for struct(size:"
            + self.values.length
            + ")");
  }

  @Builtin({"to_a", "values", "deconstruct"})
  static RubyArray toArray(Evaluation evaluation, Tuple self) {
    return Tuple.toArray(evaluation, self);
  }

  @Builtin({"size", "length"})
  static int size(Tuple self) {
    return self.values.length;
  }

  @Builtin(value = "each", enumerator = Builtin.Enumerator.SIZED)
  static Tuple each(Evaluation evaluation, Tuple self, Proc block) {
    for (Object value : self.values) {
      block.call(evaluation, value);
    }
    return self;
  }

  @Builtin(value = "each_pair", enumerator = Builtin.Enumerator.SIZED)
  static Tuple eachPair(Evaluation evaluation, Tuple self, Proc block) {
    for (int index = 0; index < self.values.length; index++) {
      block.call(evaluation, RubyArray.of(evaluation, self.members.get(index), self.values[index]));
    }
    return self;
  }

  @Builtin(
      value = {"select", "filter"},
      enumerator = Builtin.Enumerator.SIZED)
  static Object select(Evaluation evaluation, Tuple self, Proc block) {
    return evaluation.apply(toArray(evaluation, self), "select", Arguments.NONE, block);
  }

  @Builtin("values_at")
  static Object valuesAt(Evaluation evaluation, Tuple self, Object[] selectors) {
    for (Object selector : selectors) {
      if (!(selector instanceof RubyRange)) {
        existingIndex(evaluation, self, Coerce.toLong(evaluation, selector));
      }
    }
    return evaluation.callBuiltin(
        CoreClass.ARRAY, "values_at", toArray(evaluation, self), selectors);
  }

  @Builtin("dig")
  static Object dig(Evaluation evaluation, Tuple self, Object key, Object[] more) {
    int index = self.indexOf(evaluation, key);
    return evaluation.callBuiltin(
        CoreClass.ARRAY,
        "dig",
        RubyArray.of(evaluation, index < 0 ? Nil.NIL : self.values[index]),
        Arguments.prepend(0L, more));
  }
}
