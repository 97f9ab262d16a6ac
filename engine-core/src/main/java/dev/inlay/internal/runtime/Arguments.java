package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Argument lists in their two forms, and what parameter lists say about them. */
public final class Arguments {
  @SuppressWarnings("MutablePublicArray") // It is empty.
  public static final Object[] NONE = {};

  private Arguments() {}

  /** The array form of up to three arguments. */
  public static Object[] of(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    if (a == null) {
      return NONE;
    }
    if (b == null) {
      return new Object[] {a};
    }
    return c == null ? new Object[] {a, b} : new Object[] {a, b, c};
  }

  public static int count(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return a == null ? 0 : b == null ? 1 : c == null ? 2 : 3;
  }

  /** The argument at an index, or null past the end. */
  public static @Nullable Object at(Object[] arguments, int index) {
    return index < arguments.length ? arguments[index] : null;
  }

  public static Object[] prepend(Object first, Object[] arguments) {
    Object[] all = new Object[arguments.length + 1];
    all[0] = first;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return all;
  }

  public static Object[] append(Object[] arguments, Object last) {
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = last;
    return all;
  }

  /** The keywords that end a list, or {@link Keywords#NONE}. */
  public static Keywords keywords(Object[] arguments) {
    return arguments.length > 0 && arguments[arguments.length - 1] instanceof Keywords keywords
        ? keywords
        : Keywords.NONE;
  }

  /** The list for a callee without keyword parameters, to which keywords are a last Hash. */
  public static Object[] positional(Evaluation evaluation, Object[] arguments) {
    Keywords keywords = keywords(arguments);
    if (keywords == Keywords.NONE) {
      return arguments;
    }
    Object[] plain = arguments.clone();
    plain[plain.length - 1] = keywords.toHash(evaluation);
    return plain;
  }

  /** Raises Ruby's error unless the count is in range; a maximum of -1 is none. */
  public static void checkCount(Evaluation evaluation, int given, int minimum, int maximum) {
    if (given < minimum || (maximum >= 0 && given > maximum)) {
      throw Errors.argumentCount(evaluation, given, minimum, maximum, "");
    }
  }

  /** The parameters of a method that is not written in Ruby. */
  public static Parameters unnamed(int required, boolean rest) {
    List<Parameters.Parameter> list =
        new ArrayList<>(
            Collections.nCopies(
                required, new Parameters.Parameter(0, Parameters.Kind.REQUIRED, "", null)));
    if (rest) {
      list.add(new Parameters.Parameter(0, Parameters.Kind.REST, "", null));
    }
    return new Parameters(list, false, List.of());
  }

  /** What {@code arity} says of a method or lambda, when strict, and of a proc otherwise. */
  public static int arity(Parameters parameters, boolean strict) {
    int required = 0;
    boolean optional = false;
    boolean rest = false;
    boolean requiredKeyword = false;
    boolean optionalKeyword = false;
    for (Parameters.Parameter parameter : parameters.list()) {
      Parameters.Kind kind = parameter.kind();
      required += kind == Parameters.Kind.REQUIRED ? 1 : 0;
      optional |= kind == Parameters.Kind.OPTIONAL;
      rest |= kind == Parameters.Kind.REST;
      requiredKeyword |= kind == Parameters.Kind.REQUIRED_KEYWORD;
      optionalKeyword |=
          kind == Parameters.Kind.OPTIONAL_KEYWORD || kind == Parameters.Kind.KEYWORD_REST;
    }
    int least = required + (requiredKeyword ? 1 : 0);
    boolean varies = rest || (strict && (optional || (optionalKeyword && !requiredKeyword)));
    return varies ? -least - 1 : least;
  }
}
