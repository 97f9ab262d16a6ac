package dev.inlay.internal.host.convert;

import dev.inlay.internal.runtime.Evaluation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Stands for a type argument that nobody declared, and works out what suits each value. */
public interface InferredType extends Type {
  @Nullable Object toJava(Evaluation evaluation, Object value);
}
