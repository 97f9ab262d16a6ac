package dev.inlay.internal.runtime;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table that keeps its keys in the order they came. Entries are linked in that order, and chained
 * from buckets once there are enough of them to need it.
 *
 * <p>A removed entry keeps its link forward, so an iteration that stands on it can go on. Keys
 * start on their cheap hashes; a table that finds them crowding one bucket changes to {@link
 * HashCodes}.
 *
 * <p>Hash's and Set's built-ins use only the methods here, so a {@link Facade} that overrides them
 * gives a Java map or set all of those.
 */
public class RubyHash extends RubyObject {
  private static final int ENTRY_BYTES = 56;
  private static final int MAX_WITHOUT_BUCKETS = 8;
  private static final int CROWDED = 16;

  private @Nullable Entry @Nullable [] buckets;
  private @Nullable Entry first;
  private @Nullable Entry last;
  private int size;
  private int iterations;
  private Object defaultValue = Nil.NIL;
  private @Nullable Proc defaultProc;
  private boolean byIdentity;
  private boolean strengthened;
  private boolean rubyKeywords;

  private @Nullable KeyConversion keyConversion;

  /** Lets a copy of a Java map find a key under the same spellings as the map does. */
  public interface KeyConversion {
    Object apply(Evaluation evaluation, Object key);
  }

  protected RubyHash(RubyClass type) {
    super(type);
  }

  public static RubyHash empty(Evaluation evaluation) {
    return empty(evaluation, evaluation.realm().type(CoreClass.HASH));
  }

  public static RubyHash empty(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyHash(type), 64);
  }

  public static RubyHash converting(Evaluation evaluation, @Nullable KeyConversion conversion) {
    RubyHash hash = empty(evaluation);
    hash.keyConversion = conversion;
    return hash;
  }

  /** What its copies apply to each key that they are given, if anything. */
  public @Nullable KeyConversion keyConversion(Evaluation evaluation) {
    return keyConversion;
  }

  private Object converted(Evaluation evaluation, Object key) {
    KeyConversion conversion = keyConversion;
    return conversion == null ? key : conversion.apply(evaluation, key);
  }

  /** An empty Hash that compares keys as this one does. */
  public RubyHash emptyCopy(Evaluation evaluation) {
    RubyHash copy = converting(evaluation, keyConversion);
    copy.byIdentity = byIdentity;
    return copy;
  }

  /** A Hash of the same pairs, without the default. */
  public RubyHash copy(Evaluation evaluation) {
    RubyHash copy = empty(evaluation);
    copy.replacePairs(evaluation, this);
    return copy;
  }

  public int size() {
    return size;
  }

  /** The oldest entry. */
  public @Nullable Entry first() {
    return first;
  }

  /** Whether {@code ruby2_keywords} marked it to be passed on as keywords. */
  public boolean isKeywords() {
    return rubyKeywords;
  }

  public void markAsKeywords() {
    rubyKeywords = true;
  }

  public Object defaultValue() {
    return defaultValue;
  }

  public @Nullable Proc defaultProc() {
    return defaultProc;
  }

  public void setDefault(Evaluation evaluation, Object value, @Nullable Proc proc) {
    checkMutable(evaluation);
    defaultValue = value;
    defaultProc = proc;
  }

  public boolean comparesByIdentity() {
    return byIdentity;
  }

  public void compareByIdentity(Evaluation evaluation) {
    if (!byIdentity) {
      checkNotIterating(evaluation, "compare_by_identity during iteration");
      byIdentity = true;
      rehash(evaluation);
    }
  }

  /** The key's value, or null; the default is not asked. */
  public @Nullable Object get(Evaluation evaluation, Object key) {
    Entry entry = find(evaluation, key);
    return entry == null ? null : entry.value;
  }

  /** Ruby's {@code hash[key]}. */
  public Object getOrDefault(Evaluation evaluation, Object key) {
    Entry entry = find(evaluation, key);
    if (entry != null) {
      return entry.value;
    }
    return defaultProc == null && Dispatch.isBuiltin(evaluation, this, "default")
        ? defaultValue
        : evaluation.call(this, "default", key);
  }

  public boolean containsKey(Evaluation evaluation, Object key) {
    return find(evaluation, key) != null;
  }

  public @Nullable Entry find(Evaluation evaluation, Object given) {
    Object key = converted(evaluation, given);
    return size == 0 ? null : find(evaluation, key, hashOf(evaluation, key));
  }

  private @Nullable Entry find(Evaluation evaluation, Object key, int hash) {
    @Nullable Entry[] table = buckets;
    Entry entry = table == null ? first : table[indexOf(hash, table)];
    while (entry != null && !(entry.hash == hash && isSameKey(evaluation, key, entry.key))) {
      entry = table == null ? entry.next : entry.nextInBucket;
    }
    return entry;
  }

  private boolean isSameKey(Evaluation evaluation, Object key, Object other) {
    return key == other
        || (byIdentity ? Values.identical(key, other) : Values.eql(evaluation, key, other));
  }

  private int hashOf(Evaluation evaluation, Object key) {
    int hash;
    if (key instanceof Symbol || key instanceof Long) {
      hash = key.hashCode();
    } else if (byIdentity && !(key instanceof Double || key instanceof Boolean)) {
      hash = System.identityHashCode(key);
    } else {
      hash = Values.hash(evaluation, key);
    }
    return strengthened ? strengthen(evaluation, key, hash) : hash;
  }

  private static int strengthen(Evaluation evaluation, Object key, int hash) {
    return (int) HashCodes.combine(0, HashCodes.strengthen(evaluation, key, hash));
  }

  private static int indexOf(int hash, @Nullable Entry[] table) {
    return (hash ^ hash >>> 16) & (table.length - 1);
  }

  /** Sets a key's value. A new String key is copied and frozen. */
  public void put(Evaluation evaluation, Object key, Object value) {
    entryFor(evaluation, key, value).value = value;
  }

  /** Puts the pair of another's entry, which a Java map takes with its Java types. */
  public void putEntry(Evaluation evaluation, Entry entry) {
    put(evaluation, entry.key, entry.value);
  }

  /** Puts the value of an entry that it had under a new key, and may remove the old key. */
  public void rename(Evaluation evaluation, Entry entry, Object newKey, boolean keepOld) {
    if (!keepOld) {
      remove(evaluation, entry.key);
    }
    put(evaluation, newKey, entry.value);
  }

  /** The key's entry, which is added with the value given if there is none. */
  public Entry entryFor(Evaluation evaluation, Object given, Object initialValue) {
    checkMutable(evaluation);
    Object key = converted(evaluation, given);
    int hash = hashOf(evaluation, key);
    Entry entry = find(evaluation, key, hash);
    if (entry != null) {
      return entry;
    }
    checkNotIterating(evaluation, "can't add a new key into hash during iteration");
    Object kept =
        !byIdentity && key instanceof RubyString text && text.isPlain() && !text.isFrozen()
            ? RubyString.frozen(evaluation, text.text())
            : key;
    entry = append(evaluation, kept, hash, initialValue);
    if (!strengthened && isCrowded(entry)) {
      strengthened = true;
      for (Entry each = first; each != null; each = each.next) {
        each.hash = strengthen(evaluation, each.key, each.hash);
      }
      fillBuckets();
    }
    return entry;
  }

  /** Adds a key with the value {@code true}, as a set would, and says whether it is new. */
  public boolean addKey(Evaluation evaluation, Object key) {
    int before = size;
    entryFor(evaluation, key, true);
    return size > before;
  }

  private static boolean isCrowded(Entry newest) {
    int length = 0;
    for (Entry entry = newest; entry != null; entry = entry.nextInBucket) {
      length++;
    }
    return length > CROWDED;
  }

  private Entry append(Evaluation evaluation, Object key, int hash, Object value) {
    Entry entry = evaluation.budget().track(new Entry(key, hash, value), ENTRY_BYTES);
    if (buckets == null && size < MAX_WITHOUT_BUCKETS) {
      link(entry);
    } else {
      @Nullable Entry[] before = buckets;
      linkAndChain(entry);
      @Nullable Entry[] table = buckets;
      if (table != null && table != before) {
        evaluation.budget().track(table, (long) Integer.BYTES * table.length);
      }
    }
    return entry;
  }

  private void link(Entry entry) {
    entry.previous = last;
    if (last == null) {
      first = entry;
    } else {
      last.next = entry;
    }
    last = entry;
    size++;
  }

  /**
   * Without the lock, racing writers could chain an entry to itself, and no limit would end the
   * search that met it.
   */
  private synchronized void linkAndChain(Entry entry) {
    link(entry);
    if (buckets != null && size <= buckets.length) {
      chain(buckets, entry);
    } else {
      fillBuckets();
    }
  }

  private synchronized void fillBuckets() {
    @Nullable Entry[] table = new Entry[Integer.highestOneBit(size) * 4];
    for (Entry entry = first; entry != null; entry = entry.next) {
      chain(table, entry);
    }
    buckets = table;
  }

  private static void chain(@Nullable Entry[] table, Entry entry) {
    int index = indexOf(entry.hash, table);
    entry.nextInBucket = table[index];
    table[index] = entry;
  }

  public void putAll(Evaluation evaluation, RubyHash other) {
    if (size == 0
        && iterations == 0
        && byIdentity == other.byIdentity
        && keyConversion == other.keyConversion
        && other.getClass() == RubyHash.class) {
      replacePairs(evaluation, other);
    } else {
      evaluation.budget().work(other.size);
      for (Entry entry = other.first(); entry != null; entry = entry.next()) {
        put(evaluation, entry.key, entry.value);
      }
    }
  }

  /** Takes another's pairs and its way of comparing keys, without asking the keys anything. */
  public void replacePairs(Evaluation evaluation, RubyHash other) {
    checkMutable(evaluation);
    if (other.getClass() != RubyHash.class) {
      RubyHash copy = converting(evaluation, other.keyConversion(evaluation));
      copy.putAll(evaluation, other);
      replacePairs(evaluation, copy);
    } else if (other != this) {
      checkNotIterating(evaluation, "can't replace hash during iteration");
      evaluation.budget().reserve((long) ENTRY_BYTES * other.size);
      evaluation.budget().work(other.size);
      clear(evaluation);
      byIdentity = other.byIdentity;
      strengthened = other.strengthened;
      keyConversion = other.keyConversion;
      for (Entry entry = other.first; entry != null; entry = entry.next) {
        append(evaluation, entry.key, entry.hash, entry.value);
      }
    }
  }

  /** Asks every key for its hash again. */
  public void rehash(Evaluation evaluation) {
    checkNotIterating(evaluation, "rehash during iteration");
    checkMutable(evaluation);
    RubyHash fresh = emptyCopy(evaluation);
    forEach(evaluation, (key, value) -> fresh.put(evaluation, key, value));
    replacePairs(evaluation, fresh);
  }

  /** Removes a key, and returns its value if it had one. */
  public @Nullable Object remove(Evaluation evaluation, Object key) {
    checkMutable(evaluation);
    Entry entry = find(evaluation, key);
    if (entry == null) {
      return null;
    }
    removeEntry(evaluation, entry);
    return entry.value;
  }

  /** Removes one of its entries, unless that is gone already. */
  public void removeEntry(Evaluation evaluation, Entry entry) {
    checkMutable(evaluation);
    if (entry.removed) {
      return;
    }
    if (entry.previous == null) {
      first = entry.next;
    } else {
      entry.previous.next = entry.next;
    }
    if (entry.next == null) {
      last = entry.previous;
    } else {
      entry.next.previous = entry.previous;
    }
    entry.removed = true;
    entry.previous = null;
    size--;
    if (buckets != null) {
      unchain(buckets, entry);
    }
  }

  private static void unchain(@Nullable Entry[] table, Entry entry) {
    int index = indexOf(entry.hash, table);
    if (table[index] == entry) {
      table[index] = entry.nextInBucket;
      return;
    }
    for (Entry before = table[index]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == entry) {
        before.nextInBucket = entry.nextInBucket;
        return;
      }
    }
  }

  public void clear(Evaluation evaluation) {
    checkMutable(evaluation);
    for (Entry entry = first; entry != null; entry = entry.next) {
      entry.removed = true;
    }
    first = null;
    last = null;
    buckets = null;
    size = 0;
  }

  /** Visits the pairs. Keys may go meanwhile, but none may come. */
  public void forEach(Evaluation evaluation, BiConsumer<Object, Object> action) {
    firstWhere(
        evaluation,
        entry -> {
          action.accept(entry.key, entry.value);
          return false;
        });
  }

  /** Visits the entries, as {@link #forEach} does, until one passes. */
  public @Nullable Entry firstWhere(Evaluation evaluation, Predicate<Entry> test) {
    countIteration(1);
    try {
      Entry entry = first;
      while (entry != null && !test.test(entry)) {
        evaluation.budget().step();
        entry = entry.next();
      }
      return entry;
    } finally {
      countIteration(-1);
    }
  }

  /** Threads that only read may share a Hash, and must not lose count. */
  private synchronized void countIteration(int change) {
    iterations += change;
  }

  private void checkNotIterating(Evaluation evaluation, String message) {
    if (iterations > 0) {
      throw Errors.runtime(evaluation, message);
    }
  }

  /** One key and its value. */
  public static class Entry {
    private final Object key;
    private int hash;
    private Object value;
    private boolean removed;
    private @Nullable Entry previous;
    private @Nullable Entry next;
    private @Nullable Entry nextInBucket;

    /** For a facade's entry, which is in no table. */
    protected Entry(Object key, Object value) {
      this(key, 0, value);
    }

    Entry(Object key, int hash, Object value) {
      this.key = key;
      this.hash = hash;
      this.value = value;
    }

    public Object key() {
      return key;
    }

    public Object value() {
      return value;
    }

    /** The caller sees to it that the Hash is not frozen. */
    public void setValue(Object value) {
      this.value = value;
    }

    /** The next entry that is still there. */
    public @Nullable Entry next() {
      Entry following = next;
      while (following != null && following.removed) {
        following = following.next;
      }
      return following;
    }
  }
}
