package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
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
  public @Nullable MethodHandle asGetter() {
    try {
      MethodHandle access =
          MethodHandles.lookup()
              .findVirtual(
                  VariableSite.Shortcut.class,
                  "access",
                  MethodType.methodType(
                      Object.class, Evaluation.class, Object.class, Object.class));
      return writer
          ? null
          : MethodHandles.insertArguments(access.bindTo(variable.reader()), 2, Nil.NIL);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("no access method", impossible);
    }
  }
}
