package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call passes: its values, and apart from them its {@code &block}. */
record Arguments(List<Expr> values, @Nullable Expr blockPass) {}
