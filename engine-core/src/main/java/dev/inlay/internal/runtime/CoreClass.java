package dev.inlay.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in classes and modules. An engine makes its own object for each on first use. */
public enum CoreClass {
  KERNEL(module("Kernel")),
  COMPARABLE(module("Comparable")),
  ENUMERABLE(module("Enumerable")),
  MATH(module("Math")),
  BASIC_OBJECT(type("BasicObject", null)),
  OBJECT(type("Object", BASIC_OBJECT).including(KERNEL)),
  MODULE(type("Module", OBJECT)),
  CLASS(type("Class", MODULE)),
  /** Holds the singleton methods of {@code main}. */
  MAIN(module("Main").unnamed()),
  NIL(type("NilClass", OBJECT).withoutNew()),
  TRUE(type("TrueClass", OBJECT).withoutNew()),
  FALSE(type("FalseClass", OBJECT).withoutNew()),
  PROC(type("Proc", OBJECT).withoutAllocate()),
  METHOD(type("Method", OBJECT).withoutNew()),
  UNBOUND_METHOD(type("UnboundMethod", OBJECT).withoutNew()),
  BINDING(type("Binding", OBJECT).withoutNew()),
  STRUCT(type("Struct", OBJECT).including(ENUMERABLE)),
  DATA(type("Data", OBJECT)),
  /** The superclass of every {@code enum}. */
  ENUM(type("Enum", OBJECT).including(COMPARABLE).withoutNew().unnamed()),
  IO(type("IO", OBJECT).withoutNew()),
  FILE(type("File", IO).withoutNew()),
  LOGGER(type("Logger", OBJECT).from("logger")),

  NUMERIC(type("Numeric", OBJECT).including(COMPARABLE)),
  INTEGER(type("Integer", NUMERIC).withoutNew()),
  FLOAT(type("Float", NUMERIC).withoutNew()),
  RATIONAL(type("Rational", NUMERIC).withoutNew()),
  RANDOM(type("Random", OBJECT)),
  SECURE_RANDOM(module("SecureRandom").from("securerandom")),
  BIG_MATH(module("BigMath").from("bigdecimal")),
  BIG_DECIMAL(type("BigDecimal", NUMERIC).withoutNew().from("bigdecimal")),

  TIME(type("Time", OBJECT).including(COMPARABLE)),
  DATE(type("Date", OBJECT).including(COMPARABLE).from("date")),
  DATE_TIME(type("DateTime", DATE).from("date")),

  STRING(type("String", OBJECT).including(COMPARABLE)),
  SYMBOL(type("Symbol", OBJECT).including(COMPARABLE).withoutNew()),
  REGEXP(type("Regexp", OBJECT)),
  MATCH_DATA(type("MatchData", OBJECT).onlyCopied()),
  ENCODING(type("Encoding", OBJECT).withoutNew()),
  STRING_SCANNER(type("StringScanner", OBJECT).from("strscan")),
  JSON(module("JSON").from("json")),

  ARRAY(type("Array", OBJECT).including(ENUMERABLE)),
  HASH(type("Hash", OBJECT).including(ENUMERABLE)),
  RANGE(type("Range", OBJECT).including(ENUMERABLE)),
  SET(type("Set", OBJECT).including(ENUMERABLE)),
  ENUMERATOR(type("Enumerator", OBJECT).including(ENUMERABLE)),
  YIELDER(type("Yielder", OBJECT).in(ENUMERATOR)),
  GENERATOR(type("Generator", OBJECT).including(ENUMERABLE).in(ENUMERATOR)),
  LAZY(type("Lazy", ENUMERATOR).in(ENUMERATOR)),
  CHAIN(type("Chain", ENUMERATOR).in(ENUMERATOR)),
  PRODUCT(type("Product", ENUMERATOR).in(ENUMERATOR)),
  ARITHMETIC_SEQUENCE(type("ArithmeticSequence", ENUMERATOR).withoutNew().in(ENUMERATOR)),

  EXCEPTION(type("Exception", OBJECT)),
  BACKTRACE_LOCATION(type("Location", OBJECT).withoutNew().unnamed()),
  NO_MEMORY_ERROR(type("NoMemoryError", EXCEPTION)),
  SCRIPT_ERROR(type("ScriptError", EXCEPTION)),
  LOAD_ERROR(type("LoadError", SCRIPT_ERROR)),
  NOT_IMPLEMENTED_ERROR(type("NotImplementedError", SCRIPT_ERROR)),
  SYNTAX_ERROR(type("SyntaxError", SCRIPT_ERROR)),
  SECURITY_ERROR(type("SecurityError", EXCEPTION)),
  SIGNAL_EXCEPTION(type("SignalException", EXCEPTION)),
  INTERRUPT(type("Interrupt", SIGNAL_EXCEPTION)),
  SYSTEM_EXIT(type("SystemExit", EXCEPTION)),
  SYSTEM_STACK_ERROR(type("SystemStackError", EXCEPTION)),
  STANDARD_ERROR(type("StandardError", EXCEPTION)),
  ARGUMENT_ERROR(type("ArgumentError", STANDARD_ERROR)),
  UNCAUGHT_THROW_ERROR(type("UncaughtThrowError", ARGUMENT_ERROR)),
  ENCODING_ERROR(type("EncodingError", STANDARD_ERROR)),
  FIBER_ERROR(type("FiberError", STANDARD_ERROR)),
  IO_ERROR(type("IOError", STANDARD_ERROR)),
  EOF_ERROR(type("EOFError", IO_ERROR)),
  INDEX_ERROR(type("IndexError", STANDARD_ERROR)),
  KEY_ERROR(type("KeyError", INDEX_ERROR)),
  STOP_ITERATION(type("StopIteration", INDEX_ERROR)),
  LOCAL_JUMP_ERROR(type("LocalJumpError", STANDARD_ERROR)),
  NAME_ERROR(type("NameError", STANDARD_ERROR)),
  NO_METHOD_ERROR(type("NoMethodError", NAME_ERROR)),
  NO_MATCHING_PATTERN_ERROR(type("NoMatchingPatternError", STANDARD_ERROR)),
  NO_MATCHING_PATTERN_KEY_ERROR(type("NoMatchingPatternKeyError", NO_MATCHING_PATTERN_ERROR)),
  RANGE_ERROR(type("RangeError", STANDARD_ERROR)),
  FLOAT_DOMAIN_ERROR(type("FloatDomainError", RANGE_ERROR)),
  REGEXP_ERROR(type("RegexpError", STANDARD_ERROR)),
  RUNTIME_ERROR(type("RuntimeError", STANDARD_ERROR)),
  FROZEN_ERROR(type("FrozenError", RUNTIME_ERROR)),
  SYSTEM_CALL_ERROR(type("SystemCallError", STANDARD_ERROR)),
  THREAD_ERROR(type("ThreadError", STANDARD_ERROR)),
  TYPE_ERROR(type("TypeError", STANDARD_ERROR)),
  ZERO_DIVISION_ERROR(type("ZeroDivisionError", STANDARD_ERROR)),
  MATH_DOMAIN_ERROR(type("DomainError", ARGUMENT_ERROR).in(MATH)),
  REGEXP_TIMEOUT_ERROR(type("TimeoutError", REGEXP_ERROR).in(REGEXP)),
  COMPATIBILITY_ERROR(type("CompatibilityError", ENCODING_ERROR).in(ENCODING)),
  INVALID_BYTE_SEQUENCE_ERROR(type("InvalidByteSequenceError", ENCODING_ERROR).in(ENCODING)),
  UNDEFINED_CONVERSION_ERROR(type("UndefinedConversionError", ENCODING_ERROR).in(ENCODING)),
  SCAN_ERROR(type("Error", STANDARD_ERROR).in(STRING_SCANNER)),
  JSON_ERROR(type("JSONError", STANDARD_ERROR).in(JSON)),
  JSON_PARSER_ERROR(type("ParserError", JSON_ERROR).in(JSON)),
  JSON_NESTING_ERROR(type("NestingError", JSON_PARSER_ERROR).in(JSON)),
  JSON_GENERATOR_ERROR(type("GeneratorError", JSON_ERROR).in(JSON)),
  DATE_ERROR(type("Error", ARGUMENT_ERROR).in(DATE)),
  DATE_INFINITY(type("Infinity", NUMERIC).in(DATE)),

  /** What every Java object answers, below its own methods. */
  JAVA_OBJECT(module("JavaObject").unnamed()),
  JAVA_COMPARABLE(module("JavaComparable").including(COMPARABLE).unnamed()),
  JAVA_RECORD(module("JavaRecord").unnamed()),
  JAVA_ITERABLE(module("JavaIterable").including(ENUMERABLE).unnamed()),
  JAVA_LIST(module("JavaList").including(ENUMERABLE).unnamed()),
  JAVA_MAP(module("JavaMap").including(ENUMERABLE).unnamed()),
  JAVA_SET(module("JavaSet").including(ENUMERABLE).unnamed()),
  /** Stands between a script class and the Java class that it extends. */
  JAVA_SUBCLASS(module("JavaSubclass").unnamed()),
  /** Holds the hooks that every Java interface answers. */
  JAVA_INTERFACE(module("JavaInterface").unnamed()),
  JAVA_PACKAGE(type("JavaPackage", BASIC_OBJECT).withoutNew().unnamed()),
  /** What {@code java_class} gives. */
  JAVA_CLASS(type("JavaClass", OBJECT).withoutNew().unnamed()),
  JAVA(module("Java"));

  static final List<CoreClass> ALL = List.of(values());

  @SuppressWarnings("ImmutableEnumChecker") // Only the declarations above change it.
  final Declaration declaration;

  CoreClass(Declaration declaration) {
    this.declaration = declaration;
  }

  private static Declaration module(String name) {
    return new Declaration(name, true, null);
  }

  private static Declaration type(String name, @Nullable CoreClass superclass) {
    return new Declaration(name, false, superclass);
  }

  /** Whether a bundled library of this name declares a class here. */
  public static boolean isFeature(String feature) {
    for (CoreClass core : ALL) {
      if (feature.equals(core.declaration.feature)) {
        return true;
      }
    }
    return false;
  }

  /** The library that must be required before this top-level name means anything, if any. */
  public static @Nullable String featureNaming(String name) {
    for (CoreClass core : ALL) {
      if (core.declaration.namespace == null && core.declaration.name.equals(name)) {
        return core.declaration.feature;
      }
    }
    return null;
  }

  static final class Declaration {
    final String name;
    final boolean isModule;
    final @Nullable CoreClass superclass;
    @Nullable CoreClass mixin;
    @Nullable CoreClass namespace;
    @Nullable String feature;
    boolean hasConstant = true;
    boolean hasNew = true;
    boolean hasAllocate = true;

    Declaration(String name, boolean isModule, @Nullable CoreClass superclass) {
      this.name = name;
      this.isModule = isModule;
      this.superclass = superclass;
    }

    Declaration including(CoreClass module) {
      mixin = module;
      return this;
    }

    Declaration in(CoreClass outer) {
      namespace = outer;
      return this;
    }

    /** Its constant appears when a script requires this library. */
    Declaration from(String library) {
      feature = library;
      return this;
    }

    /** No constant names it, so the name stays free for scripts. */
    Declaration unnamed() {
      hasConstant = false;
      return this;
    }

    Declaration withoutAllocate() {
      hasAllocate = false;
      return this;
    }

    /** It has neither {@code new} nor {@code allocate}, yet {@code dup} works. */
    Declaration onlyCopied() {
      hasNew = false;
      return this;
    }

    Declaration withoutNew() {
      hasNew = false;
      return withoutAllocate();
    }
  }
}
