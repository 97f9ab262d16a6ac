package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.ElementRead;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A Java map as a Hash, or a Java set as the table of a Set's members. */
final class JavaTable extends RubyHash implements Facade {
  private final Evaluation evaluation;
  private final Object subject;
  private final CollectionAccess access;
  private final Object container;

  /** Null for a set. */
  private final @Nullable Map<@Nullable Object, @Nullable Object> map;

  private @Nullable ElementType keyType;
  private @Nullable ElementType valueType;
  private @Nullable Object lastValue;
  private boolean startedEmpty;

  @SuppressWarnings("unchecked") // Erasure leaves nothing to check; see ElementType.
  JavaTable(Evaluation evaluation, Object subject, CollectionAccess access, Class<?> kind) {
    super(evaluation.realm().type(CoreClass.HASH));
    this.evaluation = evaluation;
    this.subject = subject;
    this.access = access;
    this.container =
        access.containerOf(
            evaluation, subject, kind == Map.class ? CoreClass.HASH : CoreClass.SET, kind);
    this.map = kind == Map.class ? (Map<@Nullable Object, @Nullable Object>) container : null;
    access.require(evaluation, "size");
    if (access.isFrozen(subject)) {
      freeze();
    }
  }

  @Override
  public Object subject() {
    return subject;
  }

  /** Notes the value that a call gives back, in case the script is moving it. */
  void noteResult(Object result) {
    Object element = lastValue;
    if (element != null && Lookalikes.readsAs(element, result)) {
      ElementRead.note(evaluation, container, element);
    }
  }

  @SuppressWarnings("unchecked")
  private Set<@Nullable Object> set() {
    return (Set<@Nullable Object>) container;
  }

  private ElementType keyType(Evaluation caller) {
    ElementType known = keyType;
    if (known == null) {
      known =
          ElementType.of(
              caller, container, map == null ? ElementType.Part.ELEMENTS : ElementType.Part.KEYS);
      keyType = known;
    }
    return known;
  }

  private ElementType valueType(Evaluation caller) {
    ElementType known = valueType;
    if (known == null) {
      known = ElementType.of(caller, container, ElementType.Part.VALUES);
      valueType = known;
    }
    return known;
  }

  @Override
  public int size() {
    try {
      return map == null ? set().size() : map.size();
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  /** The Java key that a script's key means, or {@link ElementType#ABSENT}. */
  private @Nullable Object heldKey(Evaluation caller, Object key) {
    access.require(caller, map == null ? "contains" : "containsKey");
    // A String among Strings, the commonest case by far, needs no look at the type.
    String text =
        (key instanceof Symbol || key instanceof RubyString) && isHashed() ? key.toString() : null;
    Object held;
    if (text != null && holds(text)) {
      held = text;
    } else {
      held =
          text != null && text.length() > 1 && startsWithString()
              ? ElementType.ABSENT
              : keyType(caller).find(caller, key);
    }
    access.afterCall(caller);
    return held;
  }

  private boolean isHashed() {
    Class<?> type = container.getClass();
    return type == HashMap.class
        || type == LinkedHashMap.class
        || type == HashSet.class
        || type == LinkedHashSet.class;
  }

  private boolean startsWithString() {
    try {
      Iterator<?> keys = (map == null ? set() : map.keySet()).iterator();
      return !keys.hasNext() || keys.next() instanceof String;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  private boolean holds(@Nullable Object javaKey) {
    try {
      return map == null ? set().contains(javaKey) : map.containsKey(javaKey);
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  private @Nullable Object valueAt(Evaluation caller, @Nullable Object javaKey) {
    if (map == null) {
      return true;
    }
    access.require(caller, "get");
    try {
      return map.get(javaKey);
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(caller, thrown);
    }
  }

  private Object scriptValue(Evaluation caller, @Nullable Object javaValue) {
    lastValue = javaValue;
    return JavaCursor.valueOf(caller, container, javaValue, Map.class);
  }

  @Override
  public boolean containsKey(Evaluation caller, Object key) {
    return heldKey(caller, key) != ElementType.ABSENT;
  }

  @Override
  public @Nullable Object get(Evaluation caller, Object key) {
    Object javaKey = heldKey(caller, key);
    return javaKey == ElementType.ABSENT ? null : scriptValue(caller, valueAt(caller, javaKey));
  }

  @Override
  public Object getOrDefault(Evaluation caller, Object key) {
    return Nil.ifNull(get(caller, key));
  }

  @Override
  public @Nullable Entry find(Evaluation caller, Object key) {
    Object javaKey = heldKey(caller, key);
    return javaKey == ElementType.ABSENT ? null : new Pair(javaKey, valueAt(caller, javaKey), null);
  }

  @Override
  public void put(Evaluation caller, Object key, Object value) {
    checkMutable(caller);
    Object held = heldKey(caller, key);
    if (held == ElementType.ABSENT) {
      Object javaKey = keyType(caller).toStore(caller, key, null);
      write(caller, javaKey, map == null ? true : valueType(caller).toStore(caller, value, null));
    } else if (map != null) {
      write(caller, held, replacing(caller, held, value));
    } else {
      // The set still gets to refuse, if it cannot be changed.
      write(caller, held, true);
    }
  }

  private @Nullable Object replacing(Evaluation caller, @Nullable Object javaKey, Object value) {
    Object old = access.permits("get") ? valueAt(caller, javaKey) : null;
    return valueType(caller).replacing(caller, old, value);
  }

  private void write(Evaluation caller, @Nullable Object javaKey, @Nullable Object javaValue) {
    change(
        caller,
        map == null ? "add" : "put",
        () -> {
          ContainerWalk.hash(caller, container, javaKey);
          if (map == null) {
            set().add(javaKey);
          } else {
            map.put(javaKey, javaValue);
          }
        });
    StoredElements.count(caller, container, javaKey, map == null ? null : javaValue);
  }

  private void delete(Evaluation caller, @Nullable Object javaKey) {
    change(caller, "remove", map == null ? () -> set().remove(javaKey) : () -> map.remove(javaKey));
  }

  private void change(Evaluation caller, String method, Runnable change) {
    checkMutable(caller);
    access.require(caller, method);
    TableWalk.beforeChange(caller, container);
    try {
      change.run();
    } catch (RuntimeException thrown) {
      throw access.failedChange(caller, method, thrown);
    }
    access.afterCall(caller);
  }

  @Override
  public void rename(Evaluation caller, Entry entry, Object newKey, boolean keepOld) {
    checkMutable(caller);
    access.require(caller, "put");
    Pair pair = (Pair) entry;
    Object javaKey = newKey == entry.key() ? pair.javaKey : keyType(caller).toJava(caller, newKey);
    boolean removes = !keepOld && holds(pair.javaKey);
    if (removes) {
      delete(caller, pair.javaKey);
    }
    try {
      write(caller, javaKey, pair.javaValue);
    } catch (RubyError refused) {
      if (removes) {
        write(caller, pair.javaKey, pair.javaValue);
      }
      throw refused;
    }
  }

  @Override
  public void putEntry(Evaluation caller, Entry entry) {
    checkMutable(caller);
    startedEmpty |= size() == 0;
    // The pairs that came before it in the same call set no type for it.
    if (startedEmpty
        && entry instanceof Pair origin
        && !keyType(caller).isDeclared()
        && !valueType(caller).isDeclared()) {
      write(caller, origin.javaKey, origin.javaValue);
      return;
    }
    Map.Entry<@Nullable Object, @Nullable Object> pair = converted(caller, entry);
    write(caller, pair.getKey(), pair.getValue());
  }

  @Override
  public Entry entryFor(Evaluation caller, Object key, Object initialValue) {
    if (!containsKey(caller, key)) {
      put(caller, key, initialValue);
    }
    Entry entry = find(caller, key);
    return entry != null ? entry : new Pair(ToJava.natural(caller, key), null, null);
  }

  @Override
  public boolean addKey(Evaluation caller, Object key) {
    int before = size();
    put(caller, key, true);
    return size() > before;
  }

  @Override
  public void putAll(Evaluation caller, RubyHash other) {
    checkMutable(caller);
    for (Map.Entry<@Nullable Object, @Nullable Object> pair : converted(caller, other)) {
      write(caller, pair.getKey(), pair.getValue());
    }
  }

  /** All the other's pairs as this one would store them, so that a misfit changes nothing. */
  private List<Map.Entry<@Nullable Object, @Nullable Object>> converted(
      Evaluation caller, RubyHash other) {
    List<Map.Entry<@Nullable Object, @Nullable Object>> pairs = new ArrayList<>();
    caller.budget().reserve(StoredElements.slotBytes(container) * other.size());
    other.firstWhere(
        caller,
        entry -> {
          pairs.add(converted(caller, entry));
          return false;
        });
    return pairs;
  }

  private Map.Entry<@Nullable Object, @Nullable Object> converted(Evaluation caller, Entry entry) {
    Pair origin = entry instanceof Pair pair ? pair : null;
    Object key = heldKey(caller, entry.key());
    Object value = true;
    if (map != null) {
      value =
          key != ElementType.ABSENT && origin == null
              ? replacing(caller, key, entry.value())
              : valueType(caller)
                  .toStore(caller, entry.value(), origin == null ? null : origin.javaValue);
    }
    if (key == ElementType.ABSENT) {
      key = keyType(caller).toStore(caller, entry.key(), origin == null ? null : origin.javaKey);
    }
    return new AbstractMap.SimpleEntry<>(key, value);
  }

  /** It adds before it removes, so that a container that refuses additions loses nothing. */
  @Override
  public void replacePairs(Evaluation caller, RubyHash other) {
    checkMutable(caller);
    List<Map.Entry<@Nullable Object, @Nullable Object>> pairs = converted(caller, other);
    Set<@Nullable Object> kept =
        container instanceof SortedMap<?, ?> || container instanceof SortedSet<?>
            ? new TreeSet<>(comparator())
            : new HashSet<>();
    boolean ordered =
        container instanceof LinkedHashMap<?, ?> || container instanceof LinkedHashSet<?>;
    // With nothing to remove, even an immutable set would get no chance to refuse.
    boolean rewrites = ordered || map != null || pairs.size() >= size();
    for (Map.Entry<@Nullable Object, @Nullable Object> pair : pairs) {
      boolean known = holds(pair.getKey());
      if (ordered && known && !kept.contains(pair.getKey())) {
        access.require(caller, map == null ? "add" : "put");
        delete(caller, pair.getKey());
      }
      if (rewrites || !known) {
        write(caller, pair.getKey(), pair.getValue());
      }
      kept.add(pair.getKey());
    }
    firstWhere(
        caller,
        entry -> {
          if (!kept.contains(((Pair) entry).javaKey)) {
            removeEntry(caller, entry);
          }
          return false;
        });
  }

  @SuppressWarnings("unchecked") // It compares only what the container has taken.
  private @Nullable Comparator<@Nullable Object> comparator() {
    return (Comparator<@Nullable Object>)
        (container instanceof SortedMap<?, ?> sorted
            ? sorted.comparator()
            : ((SortedSet<?>) container).comparator());
  }

  @Override
  public @Nullable Object remove(Evaluation caller, Object key) {
    checkMutable(caller);
    Object javaKey = heldKey(caller, key);
    if (javaKey == ElementType.ABSENT) {
      return null;
    }
    Object value = scriptValue(caller, valueAt(caller, javaKey));
    delete(caller, javaKey);
    return value;
  }

  @Override
  public void removeEntry(Evaluation caller, Entry entry) {
    delete(caller, ((Pair) entry).javaKey);
  }

  @Override
  public void clear(Evaluation caller) {
    change(caller, "clear", map == null ? set()::clear : map::clear);
  }

  @Override
  public void rehash(Evaluation caller) {
    checkMutable(caller);
    List<Pair> pairs = new ArrayList<>();
    for (Entry entry = first(); entry != null; entry = entry.next()) {
      pairs.add((Pair) entry);
    }
    // The last is put back first, so that a container that refuses additions loses nothing.
    if (!pairs.isEmpty()) {
      write(caller, pairs.get(pairs.size() - 1).javaKey, pairs.get(pairs.size() - 1).javaValue);
      clear(caller);
    }
    for (Pair pair : pairs) {
      write(caller, pair.javaKey, pair.javaValue);
    }
  }

  /** A Java map has no default, so {@code replace} takes only the other's pairs. */
  @Override
  public void setDefault(Evaluation caller, Object value, @Nullable Proc proc) {}

  @Override
  public @Nullable Entry first() {
    return following(walk(evaluation));
  }

  private TableWalk walk(Evaluation caller) {
    access.requireIterating(caller);
    return new TableWalk(caller, container, map != null);
  }

  private @Nullable Pair following(TableWalk walk) {
    while (walk.advance()) {
      access.afterCall(evaluation);
      if (!walk.mayBeStale()) {
        return new Pair(walk.key(), walk.value(), walk);
      } else if (holds(walk.key())) {
        return new Pair(walk.key(), valueAt(evaluation, walk.key()), walk);
      }
    }
    return null;
  }

  @Override
  public @Nullable Entry firstWhere(Evaluation caller, Predicate<Entry> test) {
    TableWalk walk = walk(caller);
    walk.open();
    try {
      Pair pair = following(walk);
      while (pair != null && !test.test(pair)) {
        caller.budget().step();
        pair = following(walk);
      }
      return pair;
    } finally {
      walk.close();
    }
  }

  @Override
  public @Nullable KeyConversion keyConversion(Evaluation caller) {
    Class<?> enumType = keyType(caller).enumType(caller);
    return enumType != null || map != null ? new NamedKeys(enumType) : null;
  }

  private final class Pair extends Entry {
    final @Nullable Object javaKey;
    final @Nullable Object javaValue;
    private final @Nullable TableWalk walk;

    Pair(@Nullable Object javaKey, @Nullable Object javaValue, @Nullable TableWalk walk) {
      super(
          javaKey instanceof String text
              ? RubyString.frozen(evaluation, text)
              : ToScript.value(evaluation, javaKey),
          scriptValue(evaluation, javaValue));
      this.javaKey = javaKey;
      this.javaValue = javaValue;
      this.walk = walk;
    }

    @Override
    public void setValue(Object value) {
      if (holds(javaKey)) {
        write(evaluation, javaKey, replacing(evaluation, javaKey, value));
      }
    }

    @Override
    public @Nullable Entry next() {
      evaluation.budget().step();
      if (walk == null) {
        return null;
      }
      walk.countMemory();
      return following(walk);
    }
  }
}
