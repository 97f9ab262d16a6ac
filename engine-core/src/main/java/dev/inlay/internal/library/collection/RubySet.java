package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;

/** A collection without duplicates, in the order they came: the keys of a Hash. */
public class RubySet extends RubyObject {
  private final RubyHash members;

  protected RubySet(RubyClass type, RubyHash members) {
    super(type);
    this.members = members;
  }

  public static RubySet empty(Evaluation evaluation) {
    return empty(evaluation, evaluation.realm().type(CoreClass.SET));
  }

  static RubySet empty(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubySet(type, RubyHash.empty(evaluation)), 40);
  }

  /** The Hash whose keys are the members. */
  public RubyHash members() {
    return members;
  }

  @Override
  public void freeze() {
    super.freeze();
    members.freeze();
  }

  public int size() {
    return members.size();
  }

  public boolean contains(Evaluation evaluation, Object value) {
    return members.containsKey(evaluation, value);
  }

  /** Says whether the value is new. */
  public boolean add(Evaluation evaluation, Object value) {
    return members().addKey(evaluation, value);
  }

  /** Says whether the value was there. */
  public boolean remove(Evaluation evaluation, Object value) {
    return members().remove(evaluation, value) != null;
  }
}
