package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code {name:, **rest}}. */
final class HashMatcher implements Matcher {
  private final Deconstruction<RubyHash> deconstruction = Deconstruction.ofHashes();
  private final int position;
  private final List<Symbol> keys;
  private final List<Matcher> matchers;
  private final @Nullable Target rest;
  private final boolean exact;

  HashMatcher(Translator translator, int position, Pattern.HashOf pattern) {
    this.position = position;
    keys = pattern.keys().stream().map(key -> Symbol.of(key.name())).toList();
    matchers =
        Matcher.ofAll(
            translator, position, pattern.keys().stream().map(Pattern.Key::pattern).toList());
    rest = Matcher.targetOf(translator, pattern.rest());
    exact = pattern.exact();
  }

  @Override
  public boolean matches(Frame frame, Attempt attempt, Object value) {
    Evaluation evaluation = frame.evaluation;
    frame.position = position;
    RubyHash hash = entriesOf(evaluation, attempt, value);
    if (hash == null) {
      return false;
    }
    for (int index = 0; index < keys.size(); index++) {
      frame.position = position;
      Object element = hash.get(evaluation, keys.get(index));
      if (element == null
          ? !attempt.failForKey(hash, keys.get(index))
          : !matchers.get(index).matches(frame, attempt, element)) {
        return false;
      }
    }
    frame.position = position;
    if (rest != null) {
      rest.assign(frame, restOf(evaluation, hash));
    }
    return !exact || hasNoRest(evaluation, attempt, hash);
  }

  /** The value's keys and values; null, with the reason noted, if it has none. */
  private @Nullable RubyHash entriesOf(Evaluation evaluation, Attempt attempt, Object value) {
    if (deconstruction.givesItself(evaluation, value)) {
      return (RubyHash) value;
    }
    Object wanted = rest != null || keys.isEmpty() ? Nil.NIL : RubyArray.copyOf(evaluation, keys);
    return deconstruction.ask(evaluation, attempt, value, new Object[] {wanted});
  }

  private RubyHash restOf(Evaluation evaluation, RubyHash hash) {
    RubyHash others = RubyHash.empty(evaluation);
    others.putAll(evaluation, hash);
    keys.forEach(key -> others.remove(evaluation, key));
    return others;
  }

  private boolean hasNoRest(Evaluation evaluation, Attempt attempt, RubyHash hash) {
    return hash.size() == keys.size()
        || attempt.fail(
            keys.isEmpty() ? "%s is not empty" : "rest of %s is not empty",
            restOf(evaluation, hash));
  }

  @Override
  public Op lower(Lowering lowering, Op attempt, Op value) {
    Op.Primitive entries = (evaluation, a, b, c) -> entriesOf(evaluation, (Attempt) a, b);
    Op.Primitive others = (evaluation, a, b, c) -> restOf(evaluation, (RubyHash) a);
    Op.Primitive whole = (evaluation, a, b, c) -> hasNoRest(evaluation, (Attempt) a, (RubyHash) b);
    Op.Temporary hash = new Op.Temporary();
    List<Op> tests = new ArrayList<>(List.of(Ops.is(hash, RubyHash.class)));
    for (int index = 0; index < keys.size(); index++) {
      tests.add(lowerKey(lowering, attempt, hash, index));
    }
    if (rest != null) {
      tests.add(new Bind(rest).lower(lowering, attempt, new Op.Apply(position, others, hash)));
    }
    if (exact) {
      tests.add(new Op.Apply(position, whole, attempt, hash));
    }
    return new Op.Let(hash, new Op.Apply(position, entries, attempt, value), Ops.all(tests));
  }

  private Op lowerKey(Lowering lowering, Op attempt, Op hash, int index) {
    Op key = new Op.Constant(keys.get(index));
    return Ops.let(
        Ops.invoke(position, RubyHash.class, "get", hash, key),
        element ->
            new Op.If(
                Ops.same(element, null),
                Ops.read(Attempt.class, "failForKey", attempt, hash, key),
                matchers.get(index).lower(lowering, attempt, element)));
  }
}
