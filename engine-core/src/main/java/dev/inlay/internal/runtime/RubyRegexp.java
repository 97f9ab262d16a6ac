package dev.inlay.internal.runtime;

import dev.inlay.internal.regex.Regex;
import dev.inlay.internal.regex.RegexSyntaxException;

/** A compiled regular expression. */
public final class RubyRegexp extends RubyObject {
  private final Regex regex;

  private RubyRegexp(RubyClass type, Regex regex) {
    super(type);
    this.regex = regex;
  }

  /**
   * The frozen value of a literal with these flag letters. Raises a {@code RegexpError} if it is
   * bad.
   */
  public static RubyRegexp literal(Evaluation evaluation, String source, String flags) {
    try {
      evaluation.budget().work(source.length());
      Regex regex = Regex.compile(source, optionsOf(flags));
      RubyRegexp regexp = new RubyRegexp(evaluation.realm().type(CoreClass.REGEXP), regex);
      regexp.freeze();
      return evaluation.budget().track(regexp, regex.sizeInBytes());
    } catch (RegexSyntaxException invalid) {
      throw Errors.of(
          evaluation, CoreClass.REGEXP_ERROR, invalid.getMessage() + ": /" + source + "/");
    }
  }

  public static int optionsOf(String flags) {
    return (flags.contains("i") ? Regex.IGNORE_CASE : 0)
        | (flags.contains("x") ? Regex.EXTENDED : 0)
        | (flags.contains("m") ? Regex.MULTILINE : 0);
  }

  public Regex regex() {
    return regex;
  }
}
