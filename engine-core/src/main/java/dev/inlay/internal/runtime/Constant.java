package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A constant's value, whether it may be named with a qualifier, and where a script set it. */
public record Constant(Object value, boolean isPrivate, @Nullable Place place) {}
