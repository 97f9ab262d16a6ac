package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** A reader or writer made by {@code attr_reader} and its kin. */
public final class AttributeMethod extends RubyMethod {
  private final VariableSite variable;
  private final boolean writer;
  private final @Nullable Place place;

  public AttributeMethod(
      String variable, boolean writer, Visibility visibility, @Nullable Place place) {
    super(visibility);
    this.variable = new VariableSite(variable);
    this.writer = writer;
    this.place = place;
  }

  @Override
  public Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Proc block) {
    if (!writer && a == null) {
      return variable.read(evaluation, self);
    }
    if (writer && a != null && b == null) {
      variable.write(evaluation, self, a);
      return a;
    }
    throw Errors.argumentCount(evaluation, Arguments.count(a, b, c), arity(), arity(), "");
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    Arguments.checkCount(evaluation, arguments.length, writer ? 1 : 0, writer ? 1 : 0);
    return call(
        evaluation,
        self,
        Arguments.at(Arguments.positional(evaluation, arguments), 0),
        null,
        null,
        block);
  }

  @Override
  public Parameters parameters() {
    return Arguments.unnamed(writer ? 1 : 0, false);
  }

  @Override
  public @Nullable Place place() {
    return place;
  }

  @Override
  public Object body() {
    return variable;
  }

  @Override
  protected boolean hasBodyOf(RubyMethod other) {
    return other instanceof AttributeMethod attribute
        && attribute.writer == writer
        && attribute.variable.name().equals(variable.name());
  }

  public VariableSite variable() {
    return variable;
  }
}
