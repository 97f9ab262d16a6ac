package dev.inlay.policy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers a member to scripts under {@link HostAccess#EXPORTED}. On a type, it offers every member
 * that the type declares. On a field or a record component it offers the public getter. It never
 * widens Java's visibility.
 *
 * <pre>{@code
 * @Export public double getTotal() { return total; }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD, ElementType.CONSTRUCTOR})
public @interface Export {}
