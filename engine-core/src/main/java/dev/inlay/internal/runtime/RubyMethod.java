package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A method: a body, and the name, owner and visibility under which a table holds it.
 *
 * <p>There are two ways to call it. {@link #call} takes up to three arguments without an array,
 * null standing for "not given", and never carries keywords. {@link #apply} takes any number, and
 * the last may be {@link Keywords}. Neither changes the array.
 *
 * <p>Once in a table it never changes: an alias or a new visibility is a copy with the same body.
 */
public abstract class RubyMethod implements Cloneable {
  private String name = "";
  private String originalName = "";
  private @Nullable RubyModule owner;
  private @Nullable RubyModule home;
  private Visibility visibility;
  private boolean sharedWithInstances;
  private int occurrence;

  protected RubyMethod(Visibility visibility) {
    this.visibility = visibility;
  }

  public Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Proc block) {
    return apply(evaluation, self, Arguments.of(a, b, c), block);
  }

  public abstract Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block);

  public abstract Parameters parameters();

  public int arity() {
    return Arguments.arity(parameters(), true);
  }

  /** Where a script defined it. */
  public @Nullable Place place() {
    return null;
  }

  /** What two methods share when they are the same but for name or visibility. */
  public abstract Object body();

  /**
   * Whether it runs a Java member, which only code inside the object may do unless it is public.
   */
  public boolean isJava() {
    return false;
  }

  /**
   * Whether it may look at the frame of the code that calls it, which compiled code must then make.
   */
  public boolean needsCaller() {
    return false;
  }

  /**
   * Whether a call of one does all that a call of the other does, as after a script has run its
   * {@code def} again.
   */
  public boolean runsLike(RubyMethod other) {
    return this == other
        || (home == other.home
            && occurrence == other.occurrence
            && name.equals(other.name)
            && originalName.equals(other.originalName)
            && hasBodyOf(other));
  }

  protected boolean hasBodyOf(RubyMethod other) {
    return body().equals(other.body());
  }

  /** Whether it also admits the same callers. */
  public final boolean standsLike(@Nullable RubyMethod other) {
    return other != null
        && runsLike(other)
        && owner == other.owner
        && visibility == other.visibility
        && sharedWithInstances == other.sharedWithInstances;
  }

  /** This method as a route sees it. Only Java's overloads differ in visibility under one name. */
  public RubyMethod through(Route route) {
    return this;
  }

  /** This method as hashing sees it: Ruby's own, where a Java member shares its name. */
  public RubyMethod forRuntime() {
    return this;
  }

  /** The method that does the work, where this one only adapts a Java collection to it. */
  public RubyMethod underlying() {
    return this;
  }

  public final String name() {
    return name;
  }

  /** The name it was defined under, before any alias. */
  public final String originalName() {
    return originalName;
  }

  /** The module whose table holds it. */
  public final RubyModule owner() {
    return Objects.requireNonNull(owner);
  }

  /** The module that it was defined in, after which {@code super} searches. */
  public final RubyModule home() {
    return Objects.requireNonNull(home);
  }

  /** How many times its home stood earlier among the ancestors that it was found in. */
  final int occurrence() {
    return occurrence;
  }

  public final Visibility visibility() {
    return visibility;
  }

  /** Whether it was declared {@code protected def self.name}. */
  final boolean isSharedWithInstances() {
    return sharedWithInstances;
  }

  /** Gives a new method its place. Call it once, before any other thread can see the method. */
  public final RubyMethod ownedBy(RubyModule module, String definedName) {
    name = definedName;
    originalName = definedName;
    owner = module;
    home = module;
    return this;
  }

  /** A copy that belongs to another module, as if it had been defined there. */
  public final RubyMethod movedTo(RubyModule module, String newName, Visibility newVisibility) {
    RubyMethod copy = aliasedIn(module, newName, newVisibility);
    copy.home = module;
    copy.occurrence = 0;
    return copy;
  }

  /** A copy under another name or visibility, whose {@code super} is still the original's. */
  public final RubyMethod aliasedIn(RubyModule module, String newName, Visibility newVisibility) {
    RubyMethod copy = copy();
    copy.owner = module;
    copy.name = newName;
    copy.visibility = newVisibility;
    return copy;
  }

  final RubyMethod sharedWithInstances() {
    RubyMethod copy = copy();
    copy.sharedWithInstances = true;
    return copy;
  }

  final RubyMethod atOccurrence(int count) {
    RubyMethod copy = copy();
    copy.occurrence = count;
    return copy;
  }

  protected final RubyMethod copy() {
    try {
      return (RubyMethod) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
