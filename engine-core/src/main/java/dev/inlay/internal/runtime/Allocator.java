package dev.inlay.internal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the static method that makes a blank instance of a built-in class or of its subclass. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Allocator {}
