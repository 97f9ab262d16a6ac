package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keyword arguments of a call, which travel as the last element of its argument array. It is
 * never a script value: a callee unpacks it, or takes it as a Hash.
 */
public final class Keywords {
  /** No keywords. It never stands in an argument array. */
  public static final Keywords NONE = new Keywords(null);

  private final @Nullable RubyHash pairs;

  private Keywords(@Nullable RubyHash pairs) {
    this.pairs = pairs;
  }

  /** Keywords from a hash that nothing else will change. */
  public static Keywords of(RubyHash pairs) {
    return pairs.size() == 0 ? NONE : new Keywords(pairs);
  }

  /** An argument list whose last values are given under these names. */
  public static Object[] pack(Evaluation evaluation, Object[] values, List<Symbol> names) {
    int count = values.length - names.size();
    RubyHash pairs = RubyHash.empty(evaluation);
    for (int index = 0; index < names.size(); index++) {
      pairs.put(evaluation, names.get(index), values[count + index]);
    }
    Object[] arguments = Arrays.copyOf(values, count + 1);
    arguments[count] = new Keywords(pairs);
    return arguments;
  }

  /** What {@code **value} spreads in a call. A Java map has no Symbols, so its Strings count. */
  public static RubyHash spread(Evaluation evaluation, Object value) {
    RubyHash pairs = Coerce.toHash(evaluation, Coerce.inPlace(evaluation, value, CoreClass.HASH));
    return pairs.keyConversion(evaluation) == null ? pairs : symbolized(evaluation, pairs);
  }

  /** A new Hash of the pairs, with each String key as a Symbol. */
  public static RubyHash symbolized(Evaluation evaluation, RubyHash pairs) {
    RubyHash copy = RubyHash.empty(evaluation);
    for (RubyHash.Entry entry = pairs.first(); entry != null; entry = entry.next()) {
      Object key = entry.key();
      copy.put(
          evaluation,
          key instanceof RubyString text ? Symbol.of(evaluation, text.text()) : key,
          entry.value());
    }
    return copy;
  }

  public boolean isEmpty() {
    return pairs == null;
  }

  public int size() {
    return pairs == null ? 0 : pairs.size();
  }

  /** The value given for a keyword, or null. */
  public @Nullable Object get(Evaluation evaluation, String name) {
    return get(evaluation, Symbol.of(name));
  }

  public @Nullable Object get(Evaluation evaluation, Symbol name) {
    return pairs == null ? null : pairs.get(evaluation, name);
  }

  /** Raises Ruby's error if any keyword but these was given. */
  public Keywords allowOnly(Evaluation evaluation, String... names) {
    List<Object> unknown = new ArrayList<>();
    for (RubyHash.Entry entry = pairs == null ? null : pairs.first();
        entry != null;
        entry = entry.next()) {
      if (!(entry.key() instanceof Symbol symbol && Arrays.asList(names).contains(symbol.name()))) {
        unknown.add(entry.key());
      }
    }
    if (!unknown.isEmpty()) {
      throw Errors.keywords(evaluation, "unknown", unknown);
    }
    return this;
  }

  /** A new Hash of the pairs. */
  public RubyHash toHash(Evaluation evaluation) {
    RubyHash copy = RubyHash.empty(evaluation);
    if (pairs != null) {
      copy.putAll(evaluation, pairs);
    }
    return copy;
  }

  /** The arguments, followed by these keywords if there are any. */
  public Object[] appendTo(Object[] arguments) {
    return pairs == null ? arguments : Arguments.append(arguments, this);
  }
}
