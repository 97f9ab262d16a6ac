package dev.inlay.internal.runtime;

/** Gives Java objects their place among an engine's classes. A later layer implements it. */
public interface JavaClasses {
  /** The script class that stands for a Java class. */
  RubyClass classOf(Class<?> type);

  /** Whether every instance of exactly this class comes from the host unconverted. */
  boolean staysItself(Class<?> type);

  /** A {@link Facade} if the value is a Java collection of this kind; else the value itself. */
  Object facadeOf(Evaluation evaluation, Object value, CoreClass kind);

  /** Equips a new direct subclass of a Java class, or raises why there can be none. */
  void extend(Evaluation evaluation, RubyClass subclass, RubyClass base);
}
