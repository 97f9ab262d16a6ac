package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The locals of a script, type body, method or block, and what is allowed in it. */
final class Scope {
  static final int TOP = 0;
  static final int TYPE = 1;
  static final int SINGLETON_CLASS = 2;
  static final int METHOD = 3;
  static final int BLOCK = 4;

  /** Up to this many locals are found faster by a search than by a hash. */
  private static final int FEW = 12;

  final int kind;

  /** The scope whose locals this one sees too. */
  final @Nullable Scope outer;

  private final List<String> locals = new ArrayList<>();
  private @Nullable Set<String> index;

  /** Whether a block has a parameter list, even an empty one. */
  boolean explicitParameters;

  /** The highest numbered parameter that a block uses. */
  int numberedParameters;

  boolean numberedParametersInside;

  /** Whether a method takes {@code ...}. */
  boolean forwardsAll;

  /** Whether the code being read is in a {@code rescue} clause. */
  boolean rescuing;

  /**
   * The place of the first {@code break}, {@code next} or {@code redo} that no loop has claimed
   * yet, or -1. A modifier may still do so.
   */
  int strayJump = -1;

  Scope(int kind, @Nullable Scope outer) {
    this.kind = kind;
    this.outer = outer;
  }

  boolean declares(String name) {
    return index != null ? index.contains(name) : locals.contains(name);
  }

  boolean sees(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.declares(name)) {
        return true;
      }
    }
    return false;
  }

  void declare(String name) {
    if (declares(name)) {
      return;
    }
    locals.add(name);
    if (index != null) {
      index.add(name);
    } else if (locals.size() > FEW) {
      index = new HashSet<>(locals);
    }
  }

  /** The nearest scope that is not a block's. */
  Scope home() {
    Scope scope = this;
    while (scope.kind == BLOCK && scope.outer != null) {
      scope = scope.outer;
    }
    return scope;
  }

  /** Whether this lies in a method, or in code that a method evaluates. */
  boolean canYield() {
    Scope home = home();
    return (home.outer == null ? home : home.outer).kind == METHOD;
  }

  /** Accepts the jumps from this offset on, for a loop has turned out to hold them. */
  void claimJumps(int from) {
    if (strayJump >= from) {
      strayJump = -1;
    }
  }

  int size() {
    return locals.size();
  }

  List<String> locals() {
    return List.copyOf(locals);
  }
}
