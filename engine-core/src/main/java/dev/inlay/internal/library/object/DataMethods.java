package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Data has beyond {@link Tuple}. */
@Builtins(CoreClass.DATA)
final class DataMethods {
  private DataMethods() {}

  @Allocator
  static Tuple allocate(Evaluation evaluation, RubyClass type) {
    return Tuple.create(evaluation, type);
  }

  @Builtin(value = "define", singleton = true)
  static RubyClass define(
      Evaluation evaluation, RubyClass self, Object[] names, @Nullable Proc block) {
    if (Tuple.layoutOf(self) != null) {
      throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, "define", names);
    }
    return ClassMethods.finish(
        evaluation,
        Tuple.defineClass(evaluation, self, Arrays.asList(names), Nil.NIL, false),
        block);
  }

  /** Positional arguments become keywords, so that {@code initialize} has one form to handle. */
  @Builtin(
      value = {"new", "[]"},
      singleton = true,
      forwards = true)
  static Object create(
      Evaluation evaluation, RubyClass self, Object[] arguments, @Nullable Proc block) {
    Tuple.Layout layout = Tuple.layoutOf(self);
    if (layout == null) {
      throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, "new", arguments);
    } else if (!Arguments.keywords(arguments).isEmpty()) {
      Arguments.checkCount(evaluation, arguments.length == 1 ? 0 : arguments.length, 0, 0);
      return ClassMethods.instantiate(evaluation, self, arguments, block);
    }
    int count = layout.members().size();
    if (arguments.length > count) {
      throw Errors.argumentCount(evaluation, arguments.length, 0, count, "");
    }
    if (arguments.length == count) {
      Tuple data = (Tuple) self.allocate(evaluation);
      if (self.initializerOf(evaluation, data) instanceof BuiltinMethod initializer
          && initializer.home().core() == CoreClass.DATA
          && initializer.originalName().equals("initialize")) {
        System.arraycopy(arguments, 0, data.values, 0, count);
        data.freeze();
        return data;
      }
    }
    RubyHash named = RubyHash.empty(evaluation);
    for (int index = 0; index < arguments.length; index++) {
      named.put(evaluation, layout.members().get(index), arguments[index]);
    }
    return ClassMethods.instantiate(
        evaluation, self, Keywords.of(named).appendTo(Arguments.NONE), block);
  }

  @Builtin("initialize")
  static void initialize(Evaluation evaluation, Tuple self, @Nullable RubyHash given) {
    self.checkMutable(evaluation);
    if (given != null && takesInOrder(self, given)) {
      self.freeze();
      return;
    }
    List<Symbol> missing = new ArrayList<>(self.members);
    List<Object> unknown = new ArrayList<>();
    for (RubyHash.Entry entry = given == null ? null : given.first();
        entry != null;
        entry = entry.next()) {
      Symbol name = Coerce.toSymbol(evaluation, entry.key());
      int index = self.members.indexOf(name);
      if (index < 0) {
        unknown.add(entry.key() instanceof Symbol ? name : RubyString.of(evaluation, name.name()));
      } else {
        self.values[index] = entry.value();
        missing.remove(name);
      }
    }
    if (!missing.isEmpty()) {
      throw Errors.keywords(evaluation, "missing", missing);
    }
    self.freeze();
    if (!unknown.isEmpty()) {
      throw Errors.keywords(evaluation, "unknown", unknown);
    }
  }

  /** Fills in the members for as long as they come as declared, and says whether that was all. */
  private static boolean takesInOrder(Tuple self, RubyHash given) {
    int index = 0;
    RubyHash.Entry entry = given.first();
    while (entry != null && index < self.values.length && entry.key() == self.members.get(index)) {
      self.values[index++] = entry.value();
      entry = entry.next();
    }
    return entry == null && index == self.values.length;
  }

  @Builtin("with")
  static Object with(Evaluation evaluation, Tuple self, Keywords changes) {
    if (changes.isEmpty()) {
      return self;
    }
    RubyHash merged = Tuple.toHash(evaluation, self, null);
    merged.putAll(evaluation, changes.toHash(evaluation));
    return ClassMethods.instantiate(
        evaluation, self.realClass(), Keywords.of(merged).appendTo(Arguments.NONE), null);
  }
}
