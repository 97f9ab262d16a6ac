package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.List;

/** Places modules among the ancestors of others: {@code include} and {@code prepend}. */
public final class Mixins {
  private Mixins() {}

  /** Includes or prepends a module for a script, or raises why it cannot be done. */
  public static void mix(
      Evaluation evaluation, RubyModule named, RubyModule module, boolean prepend) {
    RubyModule target =
        evaluation.realm().isSealed() ? Annex.standingFor(evaluation, named) : named;
    target.checkOpen(evaluation);
    if (module.chain().contains(target)) {
      throw Errors.argument(
          evaluation, "cyclic " + (prepend ? "prepend" : "include") + " detected");
    }
    evaluation.budget().work((long) module.chain().size() * target.chain().size());
    synchronized (target.realm()) {
      if (prepend) {
        insert(target, module, 0, true);
        target.realm().operatorsMayChange(target);
      } else {
        include(target, module);
      }
      // What has already mixed the target in gains the module too.
      for (RubyModule includer : target.includers().alive()) {
        int index = includer.chain().indexOf(target);
        insert(includer, module, prepend ? firstIndexOf(includer, target) : index + 1, false);
      }
    }
  }

  static void include(RubyModule target, RubyModule module) {
    insert(target, module, target.chain().indexOf(target) + 1, false);
  }

  /** Where the target's stretch starts in the includer's chain. */
  private static int firstIndexOf(RubyModule includer, RubyModule target) {
    int first = includer.chain().indexOf(target);
    while (first > 0 && target.chain().contains(includer.chain().get(first - 1))) {
      first--;
    }
    return first;
  }

  private static void insert(RubyModule target, RubyModule module, int start, boolean prepend) {
    List<RubyModule> chain = new ArrayList<>(target.chain());
    List<RubyModule> added = new ArrayList<>();
    RubyClass superclass = target.superclass();
    int next = start;
    for (RubyModule mixin : module.chain()) {
      int known = chain.indexOf(mixin);
      if (known >= 0 && (!prepend || known < chain.indexOf(target))) {
        next = Math.max(next, known + 1);
      } else if (prepend || superclass == null || !superclass.inherits(mixin)) {
        chain.add(next++, mixin);
        added.add(mixin);
      }
    }
    target.setChain(chain);
    for (RubyModule mixin : added) {
      mixin.includers().add(target);
      mixin.methods().markSearched();
      if (target.methods().wasSearched() || target.constants().wasSearched()) {
        invalidateNamesOf(mixin);
      }
    }
  }

  private static void invalidateNamesOf(RubyModule mixin) {
    Guards guards = mixin.realm().guards();
    for (String name : mixin.methods().names()) {
      guards.invalidate(name);
    }
    for (String name : mixin.constants().names(true)) {
      guards.invalidate(name);
    }
  }

  static void copy(RubyModule original, RubyModule copy) {
    synchronized (copy.realm()) {
      List<RubyModule> chain = new ArrayList<>(original.chain());
      chain.set(chain.indexOf(original), copy);
      copy.setChain(chain);
      for (RubyModule mixin : chain) {
        if (mixin != copy) {
          mixin.includers().add(copy);
        }
      }
    }
  }
}
