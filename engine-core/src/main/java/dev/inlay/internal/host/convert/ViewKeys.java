package dev.inlay.internal.host.convert;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a Hash or a Set as one view has them: no two read alike, and each is found by what it
 * reads as.
 */
final class ViewKeys {
  private final RubyHash table;
  private final Type type;

  /** The script keys that their Java keys do not lead back to, such as the String of a UUID. */
  private volatile @Nullable Map<Object, Object> respelt;

  /** The Symbols that do not read as their names, which Strings have. */
  private volatile @Nullable Map<Symbol, String> renamed;

  ViewKeys(RubyHash table, Type type) {
    this.table = table;
    this.type = type;
  }

  RubyHash.@Nullable Entry first() {
    return table.first();
  }

  /** Raises if a key does not fit a declared type, or becomes the same as another. */
  void check(Evaluation evaluation) {
    if (type == Object.class) {
      return;
    }
    table.firstWhere(
        evaluation,
        entry -> {
          Object key = ToJava.convert(evaluation, entry.key(), type);
          RubyHash.Entry found = findAsSpelt(evaluation, key);
          if (found != null && found != entry && readsAs(evaluation, found, key)) {
            throw Errors.argument(
                evaluation,
                Values.inspect(evaluation, found.key())
                    + " and "
                    + Values.inspect(evaluation, entry.key())
                    + " are the same "
                    + GenericTypes.rawTypeOf(type).getSimpleName()
                    + " to Java; keep one of them");
          } else if (found != entry && key != null) {
            respelt().put(key, entry.key());
          }
          return false;
        });
  }

  /** Whether the type makes other values of the keys, or would of those to come. */
  boolean areAltered() {
    boolean altered = table.size() == 0 && ContainerConversions.alters(type, 0L);
    for (RubyHash.Entry entry = type == Object.class ? null : table.first();
        entry != null && !altered;
        entry = entry.next()) {
      altered = ContainerConversions.alters(type, entry.key());
    }
    return altered;
  }

  private boolean readsAs(Evaluation evaluation, RubyHash.Entry entry, @Nullable Object key) {
    return Objects.equals(ToJava.convert(evaluation, entry.key(), type), key);
  }

  /** What the entry's key reads as. */
  @Nullable Object toJava(Evaluation evaluation, RubyHash.Entry entry) {
    Object key = ToJava.convert(evaluation, entry.key(), type);
    if (entry.key() instanceof Symbol symbol && key instanceof String) {
      return nameOf(evaluation, symbol);
    } else if (type != Object.class && key != null && findAsSpelt(evaluation, key) == null) {
      respelt().put(key, entry.key());
    }
    return key;
  }

  /** Beside {@code "a"}, {@code :a} reads as {@code ":a"}, and from then on. */
  private String nameOf(Evaluation evaluation, Symbol symbol) {
    Map<Symbol, String> known = renamed;
    String name = known == null ? symbol.name() : known.getOrDefault(symbol, symbol.name());
    if (name.equals(symbol.name())
        && table.containsKey(evaluation, RubyString.sharing(evaluation, name))) {
      while (findAsSpelt(evaluation, name) != null) {
        name = ":" + name;
      }
      renamed().put(symbol, name);
      respelt().put(name, symbol);
    }
    return name;
  }

  /** The entry that a Java key means. */
  RubyHash.@Nullable Entry find(Evaluation evaluation, @Nullable Object key) {
    RubyHash.Entry found = findAsSpelt(evaluation, key);
    if (found != null || key == null) {
      return found;
    } else if (key instanceof String name && name.startsWith(":")) {
      // It may be the name of a Symbol that has not been read yet.
      nameSymbol(evaluation, name.substring(1));
      return findAsSpelt(evaluation, key);
    }
    // The table hashes these otherwise than Java does.
    boolean byIdentity = table.comparesByIdentity() && key instanceof String;
    return byIdentity || key instanceof Collection<?> || key instanceof Map<?, ?>
        ? table.firstWhere(
            evaluation,
            entry ->
                (byIdentity
                        ? entry.key() instanceof RubyString
                        : ContainerConversions.isContainer(entry.key()))
                    && readsAs(evaluation, entry, key))
        : null;
  }

  /** The key to store under: one that is there, or else a new one. */
  Object toScript(Evaluation evaluation, @Nullable Object key) {
    RubyHash.Entry found = find(evaluation, key);
    return found != null ? found.key() : ToScript.value(evaluation, key);
  }

  /** Removes what a Java key means, and says whether it was there. */
  boolean remove(Evaluation evaluation, @Nullable Object key) {
    RubyHash.Entry found = find(evaluation, key);
    if (found != null) {
      removeEntry(evaluation, found);
    }
    return found != null;
  }

  void removeEntry(Evaluation evaluation, RubyHash.Entry entry) {
    if (entry.key() instanceof RubyString text) {
      // A Symbol of that name must not take its place.
      nameSymbol(evaluation, text.text());
    }
    table.removeEntry(evaluation, entry);
  }

  private void nameSymbol(Evaluation evaluation, String name) {
    Symbol symbol = Symbol.of(name);
    if (table.containsKey(evaluation, symbol)) {
      nameOf(evaluation, symbol);
    }
  }

  private RubyHash.@Nullable Entry findAsSpelt(Evaluation evaluation, @Nullable Object key) {
    RubyHash.Entry found = table.find(evaluation, ToScript.value(evaluation, key));
    if (found != null || key == null) {
      return found;
    }
    Map<Object, Object> known = respelt;
    Object spelling = known == null ? null : known.get(key);
    found = spelling == null ? null : table.find(evaluation, spelling);
    if (found != null) {
      return found;
    } else if (key instanceof String name) {
      Map<Symbol, String> others = renamed;
      Symbol symbol = Symbol.of(name);
      return others != null && others.containsKey(symbol) ? null : table.find(evaluation, symbol);
    } else if (key instanceof Enum<?> constant) {
      String lower = constant.name().toLowerCase(Locale.ROOT);
      for (Object name :
          List.of(
              Symbol.of(constant.name()),
              RubyString.sharing(evaluation, constant.name()),
              Symbol.of(lower))) {
        found = found != null ? found : table.find(evaluation, name);
      }
    }
    return found;
  }

  // Most views need neither of these, and many threads may read one.
  private synchronized Map<Object, Object> respelt() {
    Map<Object, Object> known = Objects.requireNonNullElseGet(respelt, ConcurrentHashMap::new);
    respelt = known;
    return known;
  }

  private synchronized Map<Symbol, String> renamed() {
    Map<Symbol, String> known = Objects.requireNonNullElseGet(renamed, ConcurrentHashMap::new);
    renamed = known;
    return known;
  }
}
