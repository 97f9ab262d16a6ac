package dev.inlay.internal.host.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.ForwardingMethod;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of Array's, Hash's or Set's methods on a Java collection, through its {@link Facade}. */
public final class FacadeMethod extends ForwardingMethod {
  /** They give the receiver itself for a Ruby collection, and so a copy for a Java one. */
  private static final Set<String> CONVERSIONS =
      Set.of("to_a", "to_ary", "deconstruct", "to_h", "to_hash", "to_set");

  /** They read a list by place, and work where the host withholds its iterator. */
  private static final Set<String> POSITIONAL =
      Set.of(
          "size",
          "length",
          "empty?",
          "[]",
          "slice",
          "at",
          "fetch",
          "dig",
          "first",
          "last",
          "[]=",
          "<<",
          "push",
          "append",
          "unshift",
          "prepend",
          "insert",
          "pop",
          "shift",
          "delete_at",
          "clear",
          "concat");

  /** They only move the elements of their arguments, which so keep their Java types. */
  private static final Set<String> MOVING =
      Set.of("concat", "replace", "merge!", "update", "merge");

  /** A Java map or set has nowhere to keep what these set. */
  private static final Set<String> UNSUPPORTED =
      Set.of("default=", "default_proc=", "compare_by_identity");

  private final CoreClass kind;
  private final CollectionAccess usualAccess;
  private final boolean converts;
  private final boolean iterates;
  private final boolean moves;
  private final boolean supported;

  /** The target is a method of the kind: {@code ARRAY}, {@code HASH} or {@code SET}. */
  public FacadeMethod(CoreClass kind, RubyMethod target, CollectionAccess usualAccess) {
    super(target);
    this.kind = kind;
    this.usualAccess = usualAccess;
    String name = target.originalName();
    this.converts = CONVERSIONS.contains(name);
    this.iterates = kind == CoreClass.ARRAY && !POSITIONAL.contains(name);
    this.moves =
        target.underlying() instanceof BuiltinMethod
            && MOVING.contains(name)
            && !(kind == CoreClass.HASH && name.equals("merge"));
    this.supported = !UNSUPPORTED.contains(name);
  }

  /** A facade if an instance of a Java class is a collection of that kind; else the value. */
  public static Object facadeOf(Evaluation evaluation, Object value, CoreClass kind) {
    return evaluation.realm().isA(value, kind) ? whole(evaluation, value, kind) : value;
  }

  /** A facade for a caller that may read all of the collection. */
  static RubyObject whole(Evaluation evaluation, Object value, CoreClass kind) {
    CollectionAccess access = CollectionAccess.to(evaluation, value);
    if (kind == CoreClass.ARRAY) {
      access.requireIterating(evaluation);
    }
    return create(evaluation, value, kind, access);
  }

  private static RubyObject create(
      Evaluation evaluation, Object self, CoreClass kind, CollectionAccess access) {
    return kind == CoreClass.ARRAY
        ? new JavaList(evaluation, self, access)
        : kind == CoreClass.HASH
            ? new JavaTable(evaluation, self, access, Map.class)
            : new JavaSet(evaluation, self, access);
  }

  /** Whether compiled code may call the target between {@link #open} and {@link #close}. */
  public boolean isPlain() {
    return supported && !moves;
  }

  public RubyObject open(Evaluation evaluation, Object self) {
    CollectionAccess access =
        usualAccess.isFor(self) ? usualAccess : CollectionAccess.to(evaluation, self);
    if (iterates) {
      access.requireIterating(evaluation);
    }
    return create(evaluation, self, kind, access);
  }

  /** What the script gets for the target's result. */
  public Object close(Evaluation evaluation, RubyObject facade, Object result) {
    if (result == facade) {
      return converts ? copyOf(evaluation, facade) : ((Facade) facade).subject();
    } else if (facade instanceof JavaList list) {
      list.noteResult(result);
    } else if (facade instanceof JavaTable table) {
      table.noteResult(result);
    }
    return result;
  }

  private static Object copyOf(Evaluation evaluation, RubyObject facade) {
    if (facade instanceof RubyHash table) {
      RubyHash plain = RubyHash.empty(evaluation);
      plain.putAll(evaluation, table);
      return plain;
    }
    return facade instanceof RubyArray list
        ? list.copy(evaluation)
        : evaluation.call(facade, "dup");
  }

  @Override
  public Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Proc block) {
    if (!isPlain()) {
      return apply(evaluation, self, Arguments.of(a, b, c), block);
    }
    RubyObject facade = open(evaluation, self);
    return close(evaluation, facade, target.call(evaluation, facade, a, b, c, block));
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    if (!supported) {
      throw Errors.type(
          evaluation,
          "a Java collection cannot take '" + name() + "'; call it on the collection's dup");
    }
    RubyObject facade = open(evaluation, self);
    Object[] given = moves ? arguments.clone() : arguments;
    for (int index = 0; moves && index < given.length; index++) {
      given[index] =
          given[index] instanceof Keywords
              ? given[index]
              : Coerce.inPlace(evaluation, given[index], kind);
    }
    return close(evaluation, facade, target.apply(evaluation, facade, given, block));
  }

  @Override
  public RubyMethod underlying() {
    return target;
  }
}
