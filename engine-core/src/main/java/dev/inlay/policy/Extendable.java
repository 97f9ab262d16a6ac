package dev.inlay.policy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets scripts name and subclass this class, as the setting {@code inlay.host.extend} also does. A
 * script is inside the instances of its subclasses: it can call their protected and private
 * methods. Java's own subclasses of the class are not opened by it.
 *
 * <pre>{@code
 * @Extendable
 * public abstract class Plugin {
 *   protected abstract String handle(String event);
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Extendable {}
