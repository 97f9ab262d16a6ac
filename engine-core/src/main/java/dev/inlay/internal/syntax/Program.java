package dev.inlay.internal.syntax;

import java.util.List;

/**
 * A parsed source, shareable between engines and threads.
 *
 * @param locals the variables first assigned at its top level
 * @param frozenStrings whether its leading comments say {@code frozen_string_literal: true}
 * @param namespaceProtected whether they say {@code protected: namespace}, or its name ends in
 *     {@code .cr}
 * @param regexes every regex literal in it, for a later layer to check
 */
public record Program(
    Source source,
    Expr body,
    List<String> locals,
    boolean frozenStrings,
    boolean namespaceProtected,
    List<Literal.Regex> regexes) {}
