package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.Linkable;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.runtime.Visits;
import dev.inlay.internal.syntax.Parameters;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An instance of a Struct or Data class: a value for each of the members that its class lists. */
@Builtins(CoreClass.STRUCT)
public final class Tuple extends RubyObject {
  private static final String MEMBERS = "members";

  final List<Symbol> members;
  final Object[] values;

  private Tuple(RubyClass type, List<Symbol> members) {
    super(type);
    this.members = members;
    this.values = new Object[members.size()];
    Arrays.fill(values, Nil.NIL);
  }

  /** A class's members, and whether a Struct takes them as keywords: true, false or {@code nil}. */
  record Layout(List<Symbol> members, Object keywordInit) {}

  /** The layout that the class has or inherits; null for Struct and Data themselves. */
  static @Nullable Layout layoutOf(RubyClass type) {
    for (RubyClass level = type; level != null; level = level.superclass()) {
      if (level.variable(MEMBERS) instanceof Layout layout) {
        return layout;
      }
    }
    return null;
  }

  static Tuple create(Evaluation evaluation, RubyClass type) {
    Layout layout = layoutOf(type);
    if (layout == null) {
      throw Errors.type(evaluation, "allocator undefined for " + type.displayName());
    }
    return evaluation
        .budget()
        .track(new Tuple(type, layout.members), 56 + Budget.SLOT_BYTES * layout.members.size());
  }

  /** A new subclass with these members, and their readers; with writers too if it is mutable. */
  static RubyClass defineClass(
      Evaluation evaluation,
      RubyClass superclass,
      List<Object> names,
      Object keywordInit,
      boolean mutable) {
    Set<Symbol> members = new LinkedHashSet<>();
    for (Object name : names) {
      Symbol member = Coerce.toSymbol(evaluation, name);
      if (!mutable && member.name().endsWith("=")) {
        throw Errors.argument(evaluation, "invalid data member: " + member);
      } else if (!members.add(member)) {
        throw Errors.argument(evaluation, "duplicate member: " + member);
      }
    }
    RubyClass type = RubyClass.create(evaluation, superclass);
    type.setVariable(
        evaluation,
        MEMBERS,
        evaluation
            .budget()
            .track(new Layout(List.copyOf(members), keywordInit), 256L * members.size()));
    int index = 0;
    for (Symbol member : members) {
      evaluation.budget().step();
      type.methods().add(member.name(), new Accessor(index, false));
      if (mutable) {
        type.methods().add(member.name() + "=", new Accessor(index, true));
      }
      index++;
    }
    return type;
  }

  public Object valueAt(int index) {
    return values[index];
  }

  /** The index of a member given by name or by position; -1 if there is none. */
  int indexOf(Evaluation evaluation, Object key) {
    if (key instanceof Symbol || key instanceof RubyString) {
      return members.indexOf(Coerce.toSymbol(evaluation, key));
    }
    long index = Coerce.toLong(evaluation, key);
    return index < -values.length || index >= values.length
        ? -1
        : (int) (index < 0 ? index + values.length : index);
  }

  @Builtin(
      value = "members",
      singleton = true,
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static RubyArray membersOfClass(Evaluation evaluation, RubyClass self) {
    Layout layout = layoutOf(self);
    if (layout == null) {
      throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, "members", Arguments.NONE);
    }
    return RubyArray.copyOf(evaluation, layout.members);
  }

  @Builtin(
      value = "members",
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static RubyArray members(Evaluation evaluation, Tuple self) {
    return RubyArray.copyOf(evaluation, self.members);
  }

  @Builtin(value = "deconstruct", on = CoreClass.DATA)
  static RubyArray toArray(Evaluation evaluation, Tuple self) {
    return RubyArray.copyOf(evaluation, Arrays.asList(self.values));
  }

  @Builtin(
      value = "to_h",
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static RubyHash toHash(Evaluation evaluation, Tuple self, @Nullable Proc block) {
    RubyHash hash = RubyHash.empty(evaluation);
    for (int index = 0; index < self.values.length; index++) {
      hash.put(evaluation, self.members.get(index), self.values[index]);
    }
    return block == null ? hash : (RubyHash) evaluation.apply(hash, "to_h", Arguments.NONE, block);
  }

  @Builtin(
      value = "deconstruct_keys",
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static RubyHash deconstructKeys(Evaluation evaluation, Tuple self, Object wanted) {
    if (wanted == Nil.NIL) {
      return toHash(evaluation, self, null);
    }
    if (!(wanted instanceof RubyArray keys)) {
      throw Errors.wrongType(evaluation, wanted, "Array or nil");
    }
    RubyHash hash = RubyHash.empty(evaluation);
    for (int at = 0; at < keys.size() && keys.size() <= self.values.length; at++) {
      int index = self.indexOf(evaluation, keys.get(at));
      if (index < 0) {
        break;
      }
      hash.put(evaluation, keys.get(at), self.values[index]);
    }
    return hash;
  }

  @Builtin(
      value = "initialize_copy",
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static Tuple initializeCopy(Evaluation evaluation, Tuple self, Object original) {
    ObjectCopying.initializeCopy(evaluation, self, original);
    System.arraycopy(((Tuple) original).values, 0, self.values, 0, self.values.length);
    if (evaluation.realm().isA(self, CoreClass.DATA)) {
      self.freeze();
    }
    return self;
  }

  @Builtin(
      value = "==",
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static boolean isEqual(Evaluation evaluation, Tuple self, Object other) {
    return self.agrees(
        evaluation, "==", other, (left, right) -> Values.equal(evaluation, left, right));
  }

  @Builtin(
      value = "eql?",
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static boolean isEql(Evaluation evaluation, Tuple self, Object other) {
    return self.agrees(
        evaluation, "eql?", other, (left, right) -> Values.eql(evaluation, left, right));
  }

  private boolean agrees(
      Evaluation evaluation, String operation, Object other, BiPredicate<Object, Object> same) {
    return other instanceof Tuple that
        && that.realClass() == realClass()
        && Visits.once(
            evaluation,
            operation,
            this,
            that,
            true,
            () ->
                IntStream.range(0, values.length)
                    .allMatch(index -> same.test(values[index], that.values[index])));
  }

  @Builtin(
      value = "hash",
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static long hash(Evaluation evaluation, Tuple self) {
    return HashCodes.ofContainer(
        evaluation,
        self,
        () ->
            HashCodes.combine(
                evaluation, System.identityHashCode(self.realClass()), toArray(evaluation, self)));
  }

  @Builtin(
      value = {"inspect", "to_s"},
      on = {CoreClass.STRUCT, CoreClass.DATA})
  static String inspect(Evaluation evaluation, Tuple self) {
    RubyClass type = self.realClass();
    String start = evaluation.realm().isA(self, CoreClass.DATA) ? "#<data " : "#<struct ";
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int index = 0; index < self.values.length; index++) {
      Symbol member = self.members.get(index);
      fields.put(
          Names.isIdentifier(member.name(), 0) ? member.name() : Values.inspect(evaluation, member),
          self.values[index]);
    }
    String name =
        type.displayName().startsWith("#")
            ? ""
            : type.displayName() + (fields.isEmpty() ? "" : " ");
    return Visits.once(
        evaluation,
        "inspect",
        self,
        start + type.displayName() + ":...>",
        () -> start + name + ObjectMethods.fields(evaluation, fields) + ">");
  }

  private static final class Accessor extends RubyMethod implements Linkable {
    private final int index;
    private final int arity;

    Accessor(int index, boolean writer) {
      super(Visibility.PUBLIC);
      this.index = index;
      this.arity = writer ? 1 : 0;
    }

    @Override
    public Object call(
        Evaluation evaluation,
        Object self,
        @Nullable Object a,
        @Nullable Object b,
        @Nullable Object c,
        @Nullable Proc block) {
      Arguments.checkCount(evaluation, Arguments.count(a, b, c), arity, arity);
      Tuple tuple = (Tuple) self;
      if (a != null) {
        tuple.checkMutable(evaluation);
        tuple.values[index] = a;
      }
      return tuple.values[index];
    }

    @Override
    public Object apply(
        Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
      Arguments.checkCount(evaluation, arguments.length, arity, arity);
      return call(
          evaluation,
          self,
          Arguments.at(Arguments.positional(evaluation, arguments), 0),
          null,
          null,
          null);
    }

    @Override
    public Ops.@Nullable Case link(Op.Call call, Resolution found, boolean asText) {
      return arity == 0 && call.given().values().isEmpty()
          ? new Ops.Case(
              Ops.TRUE, Ops.read(Tuple.class, "valueAt", call.receiver(), new Op.Constant(index)))
          : null;
    }

    @Override
    public Parameters parameters() {
      return Arguments.unnamed(arity, false);
    }

    @Override
    public Object body() {
      return List.of(index, arity);
    }
  }
}
