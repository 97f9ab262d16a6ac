package dev.inlay.tools;

/** The names of the engine's types that the processor reads or writes. */
final class EngineNames {
  static final String RUNTIME = "dev.inlay.internal.runtime.";
  static final String CORE_CLASS = RUNTIME + "CoreClass";
  static final String EVALUATION = RUNTIME + "Evaluation";
  static final String KEYWORDS = RUNTIME + "Keywords";
  static final String PROC = RUNTIME + "Proc";
  static final String RUBY_CLASS = RUNTIME + "RubyClass";
  static final String RUBY_SET = "dev.inlay.internal.library.collection.RubySet";
  static final String INDEX = "dev.inlay.internal.index.BuiltinIndex";
  static final String ENUMERATORS = "dev.inlay.internal.library.collection.Enumerators";

  private EngineNames() {}
}
