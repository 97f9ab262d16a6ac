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
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Making sets, and adding, removing and visiting their members. A subclass's {@code add} sees every
 * member that comes in.
 */
@Builtins(CoreClass.SET)
final class SetMembers {
  private SetMembers() {}

  @Allocator
  static RubySet allocate(Evaluation evaluation, RubyClass type) {
    return RubySet.empty(evaluation, type);
  }

  @Builtin(value = "[]", singleton = true)
  static Object literal(Evaluation evaluation, RubyClass self, Object[] members) {
    return evaluation.call(self, "new", RubyArray.of(evaluation, members.clone()));
  }

  @Builtin(value = "to_set", on = CoreClass.ENUMERABLE, forwards = true)
  static Object collect(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    Object[] given =
        arguments.length == 0
            ? new Object[] {evaluation.realm().type(CoreClass.SET)}
            : arguments.clone();
    Object type = Arguments.positional(evaluation, new Object[] {given[0]})[0];
    given[0] = self;
    return Dispatch.resolve(evaluation, Route.PUBLIC, type, "new")
        .apply(evaluation, type, given, block);
  }

  @Builtin(value = "to_set", forwards = true)
  static Object toSet(
      Evaluation evaluation, RubySet self, Object[] arguments, @Nullable Proc block) {
    return arguments.length == 0 && block == null && self.realClass().core() == CoreClass.SET
        ? self
        : collect(evaluation, self, arguments, block);
  }

  @Builtin("initialize")
  static void initialize(
      Evaluation evaluation, RubySet self, @Nullable Object source, @Nullable Proc block) {
    if (source != null && source != Nil.NIL) {
      addAll(evaluation, self, source, block);
    }
  }

  @Builtin("initialize_copy")
  static RubySet initializeCopy(Evaluation evaluation, RubySet self, Object original) {
    return replace(evaluation, self, original);
  }

  @Builtin("replace")
  static RubySet replace(Evaluation evaluation, RubySet self, Object source) {
    if (source instanceof RubySet other && other.realClass() == self.realClass()) {
      self.members().replacePairs(evaluation, other.members());
    } else {
      checkEnumerable(evaluation, source);
      // A Java set may refuse a member, and must not have been emptied by then.
      RubySet target = self instanceof Facade ? RubySet.empty(evaluation) : clear(evaluation, self);
      addAll(evaluation, target, source, null);
      self.members().replacePairs(evaluation, target.members());
    }
    return self;
  }

  @Builtin("merge")
  static RubySet merge(Evaluation evaluation, RubySet self, Object[] sources, Keywords keywords) {
    if (!keywords.isEmpty()) {
      throw Errors.argument(evaluation, "no keywords accepted");
    }
    for (Object source : sources) {
      addAll(evaluation, self, source, null);
    }
    return self;
  }

  static void addAll(Evaluation evaluation, RubySet set, Object source, @Nullable Proc mapper) {
    if (mapper == null && source instanceof RubySet other && other.realClass() == set.realClass()) {
      set.members().putAll(evaluation, other.members());
      return;
    }
    boolean plain = Iteration.isIntact(evaluation, set, "add");
    forEachOf(
        evaluation,
        source,
        element -> {
          Object member = mapper == null ? element : mapper.call(evaluation, element);
          if (plain) {
            set.add(evaluation, member);
          } else {
            evaluation.call(set, "add", member);
          }
        });
  }

  /**
   * Visits the elements of an argument, which need only have {@code each_entry} or {@code each}.
   */
  static void forEachOf(Evaluation evaluation, Object source, Consumer<Object> action) {
    checkEnumerable(evaluation, source);
    boolean ownEntries =
        !Iteration.isIntact(evaluation, source, "each_entry")
            && Dispatch.respondsTo(evaluation, source, "each_entry", false);
    Iteration.of(
            evaluation, ownEntries ? Enumerators.unsized(evaluation, source, "each_entry") : source)
        .each(item -> action.accept(item.value()));
  }

  private static void checkEnumerable(Evaluation evaluation, Object source) {
    if (!Dispatch.respondsTo(evaluation, source, "each_entry", false)
        && !Dispatch.respondsTo(evaluation, source, "each", false)) {
      throw Errors.argument(evaluation, "value must be enumerable");
    }
  }

  @Builtin({"size", "length"})
  static int size(RubySet self) {
    return self.size();
  }

  @Builtin("empty?")
  static boolean isEmpty(RubySet self) {
    return self.size() == 0;
  }

  @Builtin({"include?", "member?", "==="})
  static boolean includes(Evaluation evaluation, RubySet self, Object value) {
    return self.contains(evaluation, value);
  }

  @Builtin({"add", "<<"})
  static RubySet add(Evaluation evaluation, RubySet self, Object value) {
    self.add(evaluation, value);
    return self;
  }

  @Builtin("add?")
  static @Nullable Object addIfNew(Evaluation evaluation, RubySet self, Object value) {
    return self.contains(evaluation, value) ? null : evaluation.call(self, "add", value);
  }

  @Builtin("delete")
  static RubySet delete(Evaluation evaluation, RubySet self, Object value) {
    self.remove(evaluation, value);
    return self;
  }

  @Builtin("delete?")
  static @Nullable Object deleteIfThere(Evaluation evaluation, RubySet self, Object value) {
    return self.contains(evaluation, value) ? evaluation.call(self, "delete", value) : null;
  }

  @Builtin("subtract")
  static RubySet subtract(Evaluation evaluation, RubySet self, Object source) {
    forEachOf(evaluation, source, element -> self.remove(evaluation, element));
    return self;
  }

  @Builtin("clear")
  static RubySet clear(Evaluation evaluation, RubySet self) {
    self.members().clear(evaluation);
    return self;
  }

  @Builtin("reset")
  static RubySet reset(Evaluation evaluation, RubySet self) {
    self.members().rehash(evaluation);
    return self;
  }

  @Builtin("compare_by_identity")
  static RubySet compareByIdentity(Evaluation evaluation, RubySet self) {
    self.members().compareByIdentity(evaluation);
    return self;
  }

  @Builtin("compare_by_identity?")
  static boolean comparesByIdentity(RubySet self) {
    return self.members().comparesByIdentity();
  }

  @Builtin(value = "each", enumerator = Builtin.Enumerator.SIZED)
  static RubySet each(Evaluation evaluation, RubySet self, Proc block) {
    HashIterating.eachKey(evaluation, self.members(), block);
    return self;
  }

  @Builtin(
      value = {"select!", "filter!"},
      enumerator = Builtin.Enumerator.SIZED)
  static @Nullable RubySet selectInPlace(Evaluation evaluation, RubySet self, Proc block) {
    return HashIterating.removeIf(
            evaluation,
            self.members(),
            entry -> !Values.isTruthy(block.call(evaluation, entry.key())))
        ? self
        : null;
  }

  @Builtin(value = "reject!", enumerator = Builtin.Enumerator.SIZED)
  static @Nullable RubySet rejectInPlace(Evaluation evaluation, RubySet self, Proc block) {
    return HashIterating.removeIf(
            evaluation,
            self.members(),
            entry -> Values.isTruthy(block.call(evaluation, entry.key())))
        ? self
        : null;
  }

  @Builtin(value = "keep_if", enumerator = Builtin.Enumerator.SIZED)
  static RubySet keepIf(Evaluation evaluation, RubySet self, Proc block) {
    selectInPlace(evaluation, self, block);
    return self;
  }

  @Builtin(value = "delete_if", enumerator = Builtin.Enumerator.SIZED)
  static RubySet deleteIf(Evaluation evaluation, RubySet self, Proc block) {
    rejectInPlace(evaluation, self, block);
    return self;
  }

  @Builtin(
      value = {"map!", "collect!"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubySet mapInPlace(Evaluation evaluation, RubySet self, Proc block) {
    RubySet mapped = RubySet.empty(evaluation, self.realClass());
    addAll(evaluation, mapped, self, block);
    return replace(evaluation, self, mapped);
  }

  @Builtin("to_a")
  static RubyArray toArray(Evaluation evaluation, RubySet self) {
    return HashAccess.keys(evaluation, self.members());
  }

  @Builtin("join")
  static RubyString join(Evaluation evaluation, RubySet self, @Nullable Object separator) {
    return ArrayText.join(evaluation, Coerce.splat(evaluation, self), separator);
  }

  @Builtin({"inspect", "to_s"})
  static String inspect(Evaluation evaluation, RubySet self) {
    String opening = "#<" + Errors.className(evaluation, self) + ": {";
    return Visits.once(
        evaluation,
        "inspect",
        self,
        opening + "...}>",
        () -> ArrayText.listed(evaluation, opening, toArray(evaluation, self), "}>"));
  }
}
