package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A table that keeps its keys in the order they came. Entries are linked in that order, and chained
 * from buckets once there are enough of them to need it.
 */
public final class RubyHash extends RubyObject {
  private static final int ENTRY_BYTES = 64;
  private static final int MAX_WITHOUT_BUCKETS = 8;

  private @Nullable Entry @Nullable [] buckets;
  private @Nullable Entry first;
  private @Nullable Entry last;
  private int size;
  private boolean rubyKeywords;

  private RubyHash(RubyClass type) {
    super(type);
  }

  public static RubyHash empty(Evaluation evaluation) {
    return empty(evaluation, evaluation.realm().type(CoreClass.HASH));
  }

  public static RubyHash empty(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyHash(type), 64);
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

  /** The key's value, or null; the default is not asked. */
  public @Nullable Object get(Evaluation evaluation, Object key) {
    Entry entry = find(evaluation, key, Values.hash(evaluation, key));
    return entry == null ? null : entry.value;
  }

  private @Nullable Entry find(Evaluation evaluation, Object key, int hash) {
    @Nullable Entry[] table = buckets;
    Entry entry = table == null ? first : table[indexOf(hash, table.length)];
    while (entry != null && !(entry.hash == hash && Values.eql(evaluation, key, entry.key))) {
      entry = table == null ? entry.next : entry.nextInBucket;
    }
    return entry;
  }

  private static int indexOf(int hash, int length) {
    return (hash ^ hash >>> 16) & (length - 1);
  }

  /** Sets a key's value. A new String key is copied and frozen. */
  public void put(Evaluation evaluation, Object key, Object value) {
    checkMutable(evaluation);
    int hash = Values.hash(evaluation, key);
    Entry entry = find(evaluation, key, hash);
    if (entry != null) {
      entry.value = value;
      return;
    }
    Object kept =
        key instanceof RubyString text && text.isPlain() && !text.isFrozen()
            ? RubyString.frozen(evaluation, text.text())
            : key;
    entry = evaluation.budget().track(new Entry(kept, hash, value), ENTRY_BYTES);
    if (last == null) {
      first = entry;
    } else {
      last.next = entry;
    }
    last = entry;
    size++;
    if (buckets != null && size <= buckets.length) {
      chain(buckets, entry);
    } else if (size > MAX_WITHOUT_BUCKETS) {
      @Nullable Entry[] table = new Entry[Integer.highestOneBit(size) * 4];
      for (Entry each = first; each != null; each = each.next) {
        chain(table, each);
      }
      buckets = table;
    }
  }

  private static void chain(@Nullable Entry[] table, Entry entry) {
    int index = indexOf(entry.hash, table.length);
    entry.nextInBucket = table[index];
    table[index] = entry;
  }

  public void putAll(Evaluation evaluation, RubyHash other) {
    evaluation.budget().work(other.size);
    for (Entry entry = other.first; entry != null; entry = entry.next) {
      put(evaluation, entry.key, entry.value);
    }
  }

  /** One key and its value. */
  public static final class Entry {
    private final Object key;
    private final int hash;
    private Object value;
    private @Nullable Entry next;
    private @Nullable Entry nextInBucket;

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

    /** The entry that came after this one. */
    public @Nullable Entry next() {
      return next;
    }
  }
}
