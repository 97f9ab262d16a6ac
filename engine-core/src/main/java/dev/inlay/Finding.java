package dev.inlay;

/**
 * A mistake that a {@link Checker} found.
 *
 * <pre>{@code
 * for (Finding finding : engine.checker().check("rule.rb", text)) {
 *   editor.mark(finding.line(), finding.column(), finding.message() + "; " + finding.remedy());
 * }
 * }</pre>
 *
 * @param line the line, from 1
 * @param column the column, from 1 and in code points
 * @param message what is wrong; for a call, in the words of the error that it would raise
 * @param remedy what to do about it
 */
public record Finding(int line, int column, String message, String remedy) {}
