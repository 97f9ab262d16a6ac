package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Tier;
import dev.inlay.internal.runtime.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way in. It is all that an engine loads of this package until something is hot. */
public final class BytecodeTier implements Tier {
  @Override
  public @Nullable Compiled compile(Lowering lowering, Op body) {
    return new ClassBuilder(lowering, body).define();
  }

  @Override
  public List<Location> locations(int count) {
    return StackMap.walk(count);
  }
}
