package dev.inlay.policy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a member from every script, under every setting, inside or outside. A method that overrides
 * a hidden one is hidden too. On a type, it hides every member that the type declares. On a field
 * or a record component it hides the property's accessors, and keeps its value out of text.
 *
 * <pre>{@code
 * @Hidden public void setMargin(double margin) { this.margin = margin; }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD, ElementType.CONSTRUCTOR})
public @interface Hidden {}
