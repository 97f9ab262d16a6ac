package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.host.reflect.InstanceMembers;
import dev.inlay.internal.library.number.RubyBigDecimal;
import dev.inlay.internal.library.time.Dated;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Script values as Java sees them: in their natural form, or as some parameter's type. */
public final class ToJava {
  /** The cost of a value that cannot become the type at all. */
  public static final int UNFIT = -1;

  private ToJava() {}

  /** A result or a written-back local, which is the same script value again if it comes back. */
  public static @Nullable Object remembered(Evaluation evaluation, Object value) {
    Class<?> type = classBehind(value);
    if (type != null && !HostInterop.of(evaluation).filter().isOpen(type)) {
      // As a Class, it would come back as one that the host has bound, in any engine.
      return new OpaqueScriptObject(evaluation, value);
    } else if (!(value instanceof RubyString || value instanceof Symbol)) {
      return natural(evaluation, value);
    }
    @SuppressWarnings("StringConstructor") // Its identity is the key.
    String text = new String(value.toString());
    HostInterop.of(evaluation).originals().put(text, value);
    return text;
  }

  /** The result of an evaluation. Only a Symbol would not come back as it went. */
  public static @Nullable Object result(Evaluation evaluation, Object value) {
    return value instanceof Symbol ? remembered(evaluation, value) : natural(evaluation, value);
  }

  public static @Nullable Object natural(Evaluation evaluation, Object value) {
    if (value instanceof RubyString text) {
      return text.snapshot(evaluation);
    }
    Class<?> type = classBehind(value);
    if (type != null) {
      HostInterop.of(evaluation).filter().noteSentOut(type);
      return type;
    } else if (value instanceof RubyObject object) {
      return ofObject(evaluation, object);
    }
    return value == Nil.NIL ? null : value instanceof Symbol symbol ? symbol.name() : value;
  }

  private static @Nullable Class<?> classBehind(Object value) {
    return value instanceof RubyModule module && module.natives() instanceof InstanceMembers members
        ? members.type()
        : value instanceof Class<?> type ? type : null;
  }

  private static Object ofObject(Evaluation evaluation, RubyObject object) {
    Object counterpart = null;
    if (ContainerConversions.isContainer(object)) {
      counterpart = ContainerConversions.view(evaluation, object);
    } else if (object instanceof RubyException exception) {
      counterpart = exception.thrown();
    } else if (object instanceof RubyBigDecimal decimal) {
      counterpart = decimal.toJava();
    } else if (object instanceof Dated time) {
      counterpart = TimeConversions.natural(evaluation, time);
    }
    JavaAdapter adapter = counterpart == null ? JavaAdapter.of(evaluation, object) : null;
    return counterpart != null
        ? counterpart
        : adapter != null ? adapter.instance() : new OpaqueScriptObject(evaluation, object);
  }

  /** How far the value is from the type: 0 for a perfect fit, or {@link #UNFIT}. */
  public static int cost(Evaluation evaluation, Object value, Class<?> type) {
    return Conversion.between(evaluation, value, type).cost(evaluation, value, type);
  }

  /** The value as the type. Raises if it does not fit, or would lose something. */
  public static @Nullable Object convert(Evaluation evaluation, Object value, Type type) {
    if (!(type instanceof Class<?>)
        && GenericTypes.upperBound(type) instanceof InferredType inferred) {
      return inferred.toJava(evaluation, value);
    }
    Class<?> raw = GenericTypes.rawTypeOf(type);
    return Conversion.between(evaluation, value, raw).apply(evaluation, value, type, raw);
  }
}
