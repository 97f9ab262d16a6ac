package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.reflect.EnumConstants;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** Lets a Symbol stand for the String, or the constant of the enum, that it names. */
record NamedKeys(@Nullable Class<?> enumType) implements RubyHash.KeyConversion {
  @Override
  public Object apply(Evaluation evaluation, Object key) {
    Object constant =
        enumType != null && (key instanceof Symbol || key instanceof RubyString)
            ? EnumConstants.find(HostInterop.of(evaluation).filter(), enumType, key.toString())
            : null;
    return constant != null
        ? constant
        : key instanceof Symbol symbol ? RubyString.frozen(evaluation, symbol.name()) : key;
  }
}
