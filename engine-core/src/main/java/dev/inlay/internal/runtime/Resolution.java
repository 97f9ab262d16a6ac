package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What a site found for one kind of receiver. It holds while the guard is valid.
 *
 * @param key what {@link CallSite#keyOf} gives for those receivers
 * @param callerKey if the verdict depends on the caller, what it gives for those callers
 */
public record Resolution(RubyMethod method, Guard guard, Object key, @Nullable Object callerKey) {}
