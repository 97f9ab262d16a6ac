package dev.inlay.internal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class of {@link Builtin} methods, and names the Ruby class that they belong to. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Builtins {
  CoreClass value();
}
