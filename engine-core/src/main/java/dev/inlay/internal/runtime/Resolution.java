package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What a site found for one kind of receiver.
 *
 * @param type where dispatch starts for those receivers
 * @param key what {@link CallSite#keyOf} gives for them
 * @param layout their Java class
 * @param callerType if the verdict depends on the caller, the class of those callers
 */
public record Resolution(
    RubyMethod method,
    RubyClass type,
    Object key,
    Class<?> layout,
    @Nullable RubyClass callerType) {}
