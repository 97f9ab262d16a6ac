package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import org.jspecify.annotations.Nullable;

/** Making hashes, their defaults, and converting to and from them. */
@Builtins(CoreClass.HASH)
final class HashConstruction {
  private HashConstruction() {}

  @Allocator
  static RubyHash allocate(Evaluation evaluation, RubyClass type) {
    return RubyHash.empty(evaluation, type);
  }

  @Builtin("initialize")
  static RubyHash initialize(
      Evaluation evaluation,
      RubyHash self,
      @Nullable Object defaultValue,
      Keywords keywords,
      @Nullable Proc block) {
    keywords.allowOnly(evaluation, "capacity");
    if (block != null && defaultValue != null) {
      throw Errors.argumentCount(evaluation, 1, 0, 0, "");
    }
    self.setDefault(
        evaluation,
        Nil.ifNull(defaultValue),
        block == null ? null : checkedDefault(evaluation, block));
    return self;
  }

  @Builtin(value = "[]", singleton = true)
  static RubyHash literal(Evaluation evaluation, RubyClass self, Object[] arguments) {
    RubyHash hash = RubyHash.empty(evaluation, self);
    RubyHash model = arguments.length == 1 ? Coerce.tryHash(evaluation, arguments[0]) : null;
    RubyArray pairs =
        arguments.length == 1 && model == null ? Coerce.tryArray(evaluation, arguments[0]) : null;
    if (model != null) {
      hash.putAll(evaluation, model);
    } else if (pairs != null) {
      for (int index = 0; index < pairs.size(); index++) {
        putLoosePair(evaluation, hash, pairs.get(index), index);
      }
    } else if (arguments.length % 2 != 0) {
      throw Errors.argument(evaluation, "odd number of arguments for Hash");
    } else {
      evaluation.budget().work(arguments.length);
      for (int index = 0; index < arguments.length; index += 2) {
        hash.put(evaluation, arguments[index], arguments[index + 1]);
      }
    }
    return hash;
  }

  private static void putLoosePair(
      Evaluation evaluation, RubyHash hash, Object element, int index) {
    evaluation.budget().step();
    RubyArray pair = Coerce.tryArray(evaluation, element);
    if (pair == null) {
      throw Errors.argument(
          evaluation,
          "wrong element type "
              + Errors.typeOf(evaluation, element)
              + " at "
              + index
              + " (expected array)");
    } else if (pair.isEmpty() || pair.size() > 2) {
      throw Errors.argument(
          evaluation, "invalid number of elements (" + pair.size() + " for 1..2)");
    }
    hash.put(evaluation, pair.get(0), pair.get(1));
  }

  @Builtin(value = "try_convert", singleton = true)
  static @Nullable RubyHash tryConvert(Evaluation evaluation, Object self, Object value) {
    return Coerce.tryHash(evaluation, value);
  }

  @Builtin(value = "Hash", function = true, on = CoreClass.KERNEL)
  static RubyHash convert(Evaluation evaluation, Object self, Object value) {
    RubyHash hash = Coerce.tryHash(evaluation, value);
    if (hash != null) {
      return hash;
    } else if (value == Nil.NIL || (value instanceof RubyArray array && array.isEmpty())) {
      return RubyHash.empty(evaluation);
    }
    throw Errors.type(
        evaluation, "can't convert " + Errors.className(evaluation, value) + " into Hash");
  }

  @Builtin(value = "ruby2_keywords_hash?", singleton = true)
  static boolean isKeywords(Evaluation evaluation, Object self, Object value) {
    return exactly(evaluation, value).isKeywords();
  }

  @Builtin(value = "ruby2_keywords_hash", singleton = true)
  static RubyHash asKeywords(Evaluation evaluation, Object self, Object value) {
    RubyHash copy = duplicate(evaluation, exactly(evaluation, value));
    copy.markAsKeywords();
    return copy;
  }

  private static RubyHash exactly(Evaluation evaluation, Object value) {
    if (value instanceof RubyHash hash) {
      return hash;
    }
    throw Errors.wrongType(evaluation, value, "Hash");
  }

  /**
   * A copy of the same class, with the default and the instance variables. It runs no script code.
   */
  static RubyHash duplicate(Evaluation evaluation, RubyHash original) {
    RubyHash copy = RubyHash.empty(evaluation, original.realClass());
    if (original.realClass().core() != CoreClass.HASH) {
      copy.copyVariablesFrom(evaluation, original);
    }
    return replace(evaluation, copy, original);
  }

  @Builtin({"replace", "initialize_copy"})
  static RubyHash replace(Evaluation evaluation, RubyHash self, Object other) {
    self.checkMutable(evaluation);
    RubyHash model = Coerce.toHash(evaluation, other);
    self.replacePairs(evaluation, model);
    self.setDefault(evaluation, model.defaultValue(), model.defaultProc());
    return self;
  }

  @Builtin("default")
  static Object defaultFor(Evaluation evaluation, RubyHash self, @Nullable Object key) {
    Proc proc = self.defaultProc();
    return proc == null || key == null ? self.defaultValue() : proc.call(evaluation, self, key);
  }

  @Builtin("default=")
  static Object setDefault(Evaluation evaluation, RubyHash self, Object value) {
    self.setDefault(evaluation, value, null);
    return value;
  }

  @Builtin("default_proc")
  static @Nullable Proc defaultProc(RubyHash self) {
    return self.defaultProc();
  }

  @Builtin("default_proc=")
  static Object setDefaultProc(Evaluation evaluation, RubyHash self, Object value) {
    self.checkMutable(evaluation);
    Object converted =
        value instanceof Proc || value == Nil.NIL
            ? value
            : Dispatch.tryCall(evaluation, value, "to_proc");
    if (!(converted instanceof Proc) && value != Nil.NIL) {
      throw Errors.type(
          evaluation,
          "wrong default_proc type "
              + Errors.className(evaluation, value)
              + " (expected Proc/nil)");
    }
    self.setDefault(
        evaluation,
        Nil.NIL,
        converted instanceof Proc proc ? checkedDefault(evaluation, proc) : null);
    return value;
  }

  private static Proc checkedDefault(Evaluation evaluation, Proc proc) {
    int arity = proc.isLambda() ? proc.arity() : 2;
    if (arity != 2 && (arity >= 0 || arity < -3)) {
      throw Errors.type(
          evaluation,
          "default_proc takes two arguments (2 for " + (arity < 0 ? -arity - 1 : arity) + ")");
    }
    return proc;
  }

  @Builtin("compare_by_identity")
  static RubyHash compareByIdentity(Evaluation evaluation, RubyHash self) {
    self.checkMutable(evaluation);
    self.compareByIdentity(evaluation);
    return self;
  }

  @Builtin("compare_by_identity?")
  static boolean comparesByIdentity(RubyHash self) {
    return self.comparesByIdentity();
  }

  @Builtin("to_hash")
  static RubyHash itself(RubyHash self) {
    return self;
  }

  @Builtin("deconstruct_keys")
  static RubyHash deconstructKeys(RubyHash self, Object keys) {
    return self;
  }

  @Builtin("to_h")
  static RubyHash toHash(Evaluation evaluation, RubyHash self, @Nullable Proc block) {
    if (block == null) {
      return self.realClass().core() == CoreClass.HASH
          ? self
          : replace(evaluation, RubyHash.empty(evaluation), self);
    }
    RubyHash mapped = RubyHash.empty(evaluation);
    self.forEach(
        evaluation,
        (key, value) ->
            EnumerableCollecting.putPair(evaluation, mapped, block.call(evaluation, key, value)));
    return mapped;
  }

  @Builtin("to_a")
  static RubyArray toArray(Evaluation evaluation, RubyHash self) {
    RubyArray pairs = RubyArray.withRoom(evaluation, self.size());
    for (RubyHash.Entry entry = self.first(); entry != null; entry = entry.next()) {
      pairs.add(evaluation, HashAccess.pair(evaluation, entry));
    }
    return pairs;
  }

  @Builtin("flatten")
  static RubyArray flatten(Evaluation evaluation, RubyHash self, @Nullable Long depth) {
    return ArrayNesting.flatten(evaluation, toArray(evaluation, self), depth == null ? 1L : depth);
  }

  @Builtin("to_proc")
  static Proc toProc(Evaluation evaluation, RubyHash self) {
    // A facade belongs to one evaluation, and the Proc may outlive that.
    Object subject = Facade.unwrap(self);
    return Proc.lambda(
        evaluation,
        1,
        (later, arguments, block) -> {
          Arguments.checkCount(later, arguments.length, 1, 1);
          RubyHash hash = (RubyHash) Coerce.inPlace(later, subject, CoreClass.HASH);
          return hash.getOrDefault(later, Arguments.positional(later, arguments)[0]);
        });
  }
}
