package dev.inlay.tools;

import java.util.Locale;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's or a result's type, with how script values convert to and from it.
 *
 * @param name the erased, qualified name
 */
record JavaType(String name, boolean nullable) {
  private static final String OBJECT = "java.lang.Object";

  static JavaType of(TypeMirror type) {
    boolean nullable =
        type.getAnnotationMirrors().stream()
            .anyMatch(
                mark ->
                    nameOf(mark.getAnnotationType()).equals("org.jspecify.annotations.Nullable"));
    return new JavaType(nameOf(type), nullable);
  }

  private static String nameOf(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> ((DeclaredType) type).asElement().toString();
      case ARRAY -> nameOf(((ArrayType) type).getComponentType()) + "[]";
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  boolean is(String other) {
    return name.equals(other);
  }

  boolean isRest() {
    return is(OBJECT + "[]");
  }

  boolean isVoid() {
    return is("void");
  }

  private boolean isClass() {
    return name.contains(".") && !name.endsWith("[]");
  }

  /** The expression that gives the receiver as this type, or null if no receiver can have it. */
  @Nullable String receiver() {
    return switch (name) {
      case OBJECT -> "self";
      case "long" -> "(long) (Long) self";
      case "double" -> "(double) (Double) self";
      case EngineNames.EVALUATION, EngineNames.KEYWORDS -> null;
      case EngineNames.RUNTIME + "RubyArray" -> collectionReceiver("ARRAY");
      case EngineNames.RUNTIME + "RubyHash" -> collectionReceiver("HASH");
      case EngineNames.RUBY_SET -> collectionReceiver("SET");
      default -> isClass() ? "(" + name + ") self" : null;
    };
  }

  /** A Java collection is a kind of Ruby's, so a script can bind Ruby's method to it. */
  private String collectionReceiver(String kind) {
    return "(%1$s) (self instanceof %1$s ? self : %2$sCoerce.inPlace(evaluation, self, %3$s.%4$s))"
        .formatted(name, EngineNames.RUNTIME, EngineNames.CORE_CLASS, kind);
  }

  /** The expression that coerces a script value to this type, or null if there is no coercion. */
  @Nullable String coercion(String value) {
    return switch (name) {
      case OBJECT -> value;
      case "boolean", "java.lang.Boolean" -> "Values.isTruthy(" + value + ")";
      case "int", "java.lang.Integer" -> coerce("toInt", value);
      case "long", "java.lang.Long" -> coerce("toLong", value);
      case "double", "java.lang.Double" -> coerce("toDouble", value);
      case "java.lang.String" -> coerce("toText", value);
      case EngineNames.RUNTIME + "RubyString" -> coerce("toRubyString", value);
      case EngineNames.RUNTIME + "Symbol" -> coerce("toSymbol", value);
      case EngineNames.RUNTIME + "RubyArray" -> coerce("toArray", value);
      case EngineNames.RUNTIME + "RubyHash" -> coerce("toHash", value);
      case EngineNames.RUNTIME + "RubyModule" -> coerce("toModule", value);
      default -> null;
    };
  }

  private static String coerce(String method, String value) {
    return "Coerce." + method + "(evaluation, " + value + ")";
  }

  /** The expression that makes a script value of a non-null result, or null if there is none. */
  @Nullable String scriptValue(String result) {
    return switch (name) {
      case "int", "long", "java.lang.Integer" -> "Values.integer(" + result + ")";
      case "boolean", "double" -> result;
      case "java.lang.String" -> "RubyString.of(evaluation, " + result + ")";
      default -> isClass() ? result : null;
    };
  }

  /** The primitive in which compiled code takes such a result; null if it takes an object. */
  @Nullable String unboxed() {
    return switch (name) {
      case "int", "long" -> "long";
      case "boolean", "double" -> name;
      default -> null;
    };
  }
}
