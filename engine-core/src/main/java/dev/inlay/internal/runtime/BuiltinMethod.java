package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base of the classes generated from {@link Builtin} declarations. It counts the arguments,
 * sorts out keywords and charges a step; the subclass coerces and calls.
 */
public abstract class BuiltinMethod extends RubyMethod {
  /** What a built-in does with keywords. */
  public enum KeywordUse {
    /** They are a last Hash argument. */
    NONE,
    TAKES,
    FORWARDS
  }

  /** Which of the subclass's built-ins this is. */
  protected final int id;

  private final int required;
  private final int maximum;
  private final KeywordUse keywordUse;
  private final int arity;
  private final boolean takesArray;
  private @Nullable Boolean needsCaller;

  protected BuiltinMethod(
      int id,
      Visibility visibility,
      int required,
      int optional,
      boolean rest,
      KeywordUse keywordUse,
      int arity) {
    super(visibility);
    this.id = id;
    this.required = required;
    this.maximum = rest ? -1 : required + optional;
    this.keywordUse = keywordUse;
    this.arity = arity;
    this.takesArray = rest || keywordUse != KeywordUse.NONE || maximum > 3;
  }

  protected Object invoke(
      Evaluation evaluation,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Proc block) {
    throw new IllegalStateException(name() + " takes an array");
  }

  protected Object invoke(
      Evaluation evaluation,
      Object self,
      Object[] arguments,
      Keywords keywords,
      @Nullable Proc block) {
    throw new IllegalStateException(name() + " takes no array");
  }

  @Override
  public final Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Proc block) {
    Arguments.checkCount(evaluation, Arguments.count(a, b, c), required, maximum);
    evaluation.budget().step();
    return takesArray
        ? invoke(evaluation, self, Arguments.of(a, b, c), Keywords.NONE, block)
        : invoke(evaluation, self, a, b, c, block);
  }

  @Override
  public final Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    Keywords keywords = Arguments.keywords(arguments);
    Object[] given = arguments;
    if (!keywords.isEmpty() && keywordUse == KeywordUse.TAKES && arguments.length > required) {
      given = Arrays.copyOf(arguments, arguments.length - 1);
    } else {
      boolean forwards = keywordUse == KeywordUse.FORWARDS && arguments.length > required;
      given = forwards ? arguments : Arguments.positional(evaluation, arguments);
      keywords = Keywords.NONE;
    }
    Arguments.checkCount(evaluation, given.length, required, maximum);
    evaluation.budget().step();
    return takesArray
        ? invoke(evaluation, self, given, keywords, block)
        : invoke(
            evaluation,
            self,
            Arguments.at(given, 0),
            Arguments.at(given, 1),
            Arguments.at(given, 2),
            block);
  }

  public final boolean takes(int argumentCount) {
    return argumentCount >= required && (maximum < 0 || argumentCount <= maximum);
  }

  @Override
  public final int arity() {
    return arity;
  }

  @Override
  public final Parameters parameters() {
    return Arguments.unnamed(arity < 0 ? -arity - 1 : arity, arity < 0);
  }

  @Override
  public final Object body() {
    return List.of(getClass(), id);
  }

  @Override
  public final boolean needsCaller() {
    Boolean known = needsCaller;
    if (known == null) {
      known = ReflectiveBuiltins.include(this);
      needsCaller = known;
    }
    return known;
  }

  /**
   * The method of this object that coerces the arguments and calls the built-in; null if it does
   * not take so many. Its parameters are the evaluation and the receiver; then the arguments, or an
   * array and {@link Keywords}; then the block if it takes one.
   */
  public final @Nullable Method adapterFor(int argumentCount) {
    return !takes(argumentCount)
        ? null
        : Arrays.stream(getClass().getDeclaredMethods())
            .filter(method -> method.getName().equals("call" + id))
            .findFirst()
            .orElseThrow();
  }
}
