package dev.inlay.internal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a built-in method. The build checks the declaration and generates its look-up and calls.
 *
 * <p>The static method takes, in this order: the {@link Evaluation} if it needs it; {@code self};
 * the required arguments; the optional ones, {@code @Nullable}; an {@code Object[]} for the rest;
 * {@link Keywords}; and the block, a {@link Proc}. An argument is coerced to its declared type by
 * {@link Coerce}. A result of {@code void} or {@code null} is {@code nil}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The method's name and its aliases. */
  String[] value();

  /** Whether it is a class method. */
  boolean singleton() default false;

  Visibility visibility() default Visibility.PUBLIC;

  /** Whether it is a module function: private on instances, and public on the module. */
  boolean function() default false;

  /** What a call without the block gives, when the block is not {@code @Nullable}. */
  Enumerator enumerator() default Enumerator.NONE;

  /** Whether keywords stay at the end of the rest, to be passed on as keywords. */
  boolean forwards() default false;

  /** What {@code arity} says, where the parameters do not tell. */
  int arity() default Integer.MIN_VALUE;

  /** Its owners, in place of the one that {@link Builtins} names. */
  CoreClass[] on() default {};

  /** The answer to a call without a block. */
  enum Enumerator {
    /** A {@code LocalJumpError}. */
    NONE,
    /** An enumerator as long as the receiver's {@code size}. */
    SIZED,
    UNSIZED
  }
}
