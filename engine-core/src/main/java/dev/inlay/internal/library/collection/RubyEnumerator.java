package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import org.jspecify.annotations.Nullable;

/**
 * An instance of Enumerator or of a subclass: an {@link Enumeration}, and how far {@code next} has
 * come in it.
 */
final class RubyEnumerator extends RubyObject {
  /** Null until it is initialized. */
  @Nullable Enumeration enumeration;

  private @Nullable Cursor cursor;
  private Object @Nullable [] peeked;
  private @Nullable Object fed;
  private boolean started;

  /** What the iteration returned, once {@code next} has reached its end. */
  private @Nullable Object result;

  RubyEnumerator(RubyClass type) {
    super(type);
  }

  static RubyEnumerator of(Evaluation evaluation, CoreClass type, Enumeration enumeration) {
    RubyEnumerator enumerator =
        evaluation.budget().track(new RubyEnumerator(evaluation.realm().type(type)), 128);
    enumerator.enumeration = enumeration;
    return enumerator;
  }

  Enumeration enumeration(Evaluation evaluation) {
    if (enumeration == null) {
      Realm realm = evaluation.realm();
      String kind =
          realm.isA(this, CoreClass.PRODUCT)
              ? "product"
              : realm.isA(this, CoreClass.CHAIN) ? "chain" : "enumerator";
      throw Errors.argument(evaluation, "uninitialized " + kind);
    }
    return enumeration;
  }

  RubyEnumerator initialize(Evaluation evaluation, Enumeration newEnumeration) {
    checkMutable(evaluation);
    enumeration = newEnumeration;
    return this;
  }

  /** Whether {@code next} has left it somewhere before its end. */
  boolean isInMidRun() {
    return cursor != null;
  }

  /** The next item, which stays the next. Raises {@code StopIteration} at the end. */
  Item peek(Evaluation evaluation) {
    Item item = next(evaluation);
    peeked = item.values();
    return item;
  }

  Item next(Evaluation evaluation) {
    checkMutable(evaluation);
    Item item =
        peeked != null
            ? Item.ofAll(evaluation, peeked)
            : result == null ? advance(evaluation) : null;
    peeked = null;
    if (item == null) {
      throw Errors.create(evaluation, CoreClass.STOP_ITERATION, "iteration reached an end")
          .with(evaluation, "result", Nil.ifNull(result))
          .raised(evaluation);
    }
    return item;
  }

  private @Nullable Item advance(Evaluation evaluation) {
    Cursor current = cursor != null ? cursor : open(evaluation);
    if (started && fed != null) {
      current.feed(fed);
      fed = null;
    }
    cursor = current;
    started = true;
    Item item = null;
    try {
      item = current.next(evaluation);
      result = item == null ? current.result() : null;
      return item;
    } finally {
      // After an error, the next call starts again from the beginning.
      if (item == null) {
        cursor = null;
        started = false;
      }
    }
  }

  private Cursor open(Evaluation evaluation) {
    Enumeration source =
        Iteration.isIntact(evaluation, this, "each")
            ? enumeration(evaluation)
            : new MethodCall(this, "each", Arguments.NONE, Enumerators.UNKNOWN);
    Cursor direct = source.cursor(evaluation);
    return direct != null ? direct : new ThreadCursor(evaluation, source);
  }

  void feed(Evaluation evaluation, Object value) {
    checkMutable(evaluation);
    if (fed != null) {
      throw Errors.type(evaluation, "feed value already set");
    }
    fed = value;
  }

  void rewind(Evaluation evaluation) {
    checkMutable(evaluation);
    enumeration(evaluation).rewind(evaluation);
    if (cursor != null) {
      cursor.close();
    }
    cursor = null;
    peeked = null;
    fed = null;
    started = false;
    result = null;
  }
}
