package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Literal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code {a: 1, **b}}, and the keywords of a call. */
final class HashLiteral extends Node {
  /** Null stands for {@code **}. */
  private final @Nullable Node[] keys;

  final Node[] values;
  private final int position;
  private final boolean isKeywords;

  private HashLiteral(Translator translator, Literal.Hash literal) {
    int size = literal.entries().size();
    keys = new Node[size];
    values = new Node[size];
    position = literal.position();
    isKeywords = !literal.braces();
    for (int index = 0; index < size; index++) {
      Expr key = literal.entries().get(index).key();
      keys[index] =
          key == null
              ? null
              : key instanceof Literal.Text text ? TextLiteral.frozen(text) : translator.value(key);
      values[index] = translator.value(literal.entries().get(index).value());
    }
  }

  static Node of(Translator translator, Literal.Hash literal) {
    return new HashLiteral(translator, literal);
  }

  @Override
  Object run(Frame frame) {
    Evaluation evaluation = frame.evaluation;
    RubyHash hash = RubyHash.empty(evaluation);
    for (int index = 0; index < values.length; index++) {
      Node keyNode = keys[index];
      Object key = keyNode == null ? null : keyNode.run(frame);
      Object value = values[index].run(frame);
      frame.position = position;
      add(evaluation, hash, key, value);
    }
    return hash;
  }

  private RubyHash add(Evaluation evaluation, RubyHash hash, @Nullable Object key, Object value) {
    if (key != null) {
      hash.put(evaluation, key, value);
    } else if (value != Nil.NIL) {
      hash.putAll(
          evaluation,
          isKeywords ? Keywords.spread(evaluation, value) : Coerce.toHash(evaluation, value));
    }
    return hash;
  }

  @Override
  Op lower(Lowering lowering) {
    Op.Temporary hash = new Op.Temporary();
    List<Op> steps = new ArrayList<>();
    for (int index = 0; index < values.length; index++) {
      Node key = keys[index];
      Op value = values[index].lower(lowering);
      steps.add(
          key == null
              ? new Op.Apply(
                  position,
                  (evaluation, into, more, c) -> add(evaluation, (RubyHash) into, null, more),
                  hash,
                  value)
              : new Op.Apply(
                  position,
                  (evaluation, into, name, element) ->
                      add(evaluation, (RubyHash) into, name, element),
                  hash,
                  key.lower(lowering),
                  value));
    }
    steps.add(hash);
    return new Op.Let(
        hash,
        new Op.Apply(position, (evaluation, a, b, c) -> RubyHash.empty(evaluation)),
        new Op.Series(steps));
  }

  /** Its keys, if all are different literal Symbols; else null. */
  @Nullable List<Symbol> distinctSymbols() {
    List<Symbol> names = new ArrayList<>();
    for (Node key : keys) {
      if (!(key instanceof Fixed fixed && fixed.value instanceof Symbol name)
          || names.contains(name)) {
        return null;
      }
      names.add(name);
    }
    return names;
  }
}
