package dev.inlay.internal.host.convert;

import dev.inlay.internal.runtime.Realm;
import org.jspecify.annotations.Nullable;

/** What Java holds in place of a script object. Back in its own engine it is that object again. */
public interface ScriptObjectWrapper {
  /** The script object; null if it belongs to another engine, or the wrapper stays as it is. */
  @Nullable Object subjectIn(Realm realm);
}
