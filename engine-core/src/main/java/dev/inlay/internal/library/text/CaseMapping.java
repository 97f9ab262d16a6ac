package dev.inlay.internal.library.text;

import dev.inlay.internal.regex.CaseFolding;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.text.Normalizer;
import java.util.Locale;

/**
 * Unicode's full case mappings. As in Ruby they go a character at a time, and take no notice of its
 * neighbours.
 */
enum CaseMapping {
  UPPER,
  LOWER,
  TITLE,
  SWAP;

  private static final Locale TURKISH = Locale.forLanguageTag("tr");

  String apply(Evaluation evaluation, RubyString string, Object[] options) {
    String option = option(evaluation, options);
    evaluation.budget().allocateChars(string.units());
    String text = string.text();
    Locale locale = option.equals("turkic") ? TURKISH : Locale.ROOT;
    if ((this == UPPER || this == LOWER) && option.isEmpty() && string.isAscii()) {
      return this == UPPER ? text.toUpperCase(locale) : text.toLowerCase(locale);
    }
    TextBuilder mapped = new TextBuilder(evaluation);
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      int c = text.codePointAt(offset);
      CaseMapping mapping = this == TITLE && offset > 0 ? LOWER : this;
      if (c < 0x80 && !option.equals("turkic")) {
        mapped.add(
            mapping == LOWER || (mapping == SWAP && c <= 'Z')
                ? Character.toLowerCase(c)
                : Character.toUpperCase(c));
      } else if (option.equals("ascii")) {
        mapped.add(c);
      } else {
        evaluation.budget().step();
        mapped.add(
            option.equals("fold")
                ? CaseFolding.full(Character.toString(c))
                : mapping.map(c, locale));
      }
    }
    return mapped.toString();
  }

  private String map(int c, Locale locale) {
    String character = Character.toString(c);
    String lower = character.toLowerCase(locale);
    if (this == LOWER) {
      return lower;
    } else if (this == SWAP && Character.isTitleCase(c)) {
      // A digraph, or a Greek capital with an iota below it: each part swaps.
      String upper = character.toUpperCase(locale);
      String parts = upper.length() > 1 ? upper : Normalizer.normalize(upper, Normalizer.Form.NFKC);
      return parts.substring(0, 1).toLowerCase(locale) + parts.substring(1);
    } else if (this == SWAP && !lower.equals(character)) {
      return lower;
    }
    String upper = character.toUpperCase(locale);
    int title = Character.toTitleCase(c);
    if (this != TITLE) {
      return upper;
    } else if (title != Character.toUpperCase(c) || Character.isTitleCase(title)) {
      return Character.toString(title);
    }
    int rest = StringSearching.after(upper, upper.startsWith("ʼ") ? 1 : 0);
    return rest >= upper.length()
        ? upper
        : upper.substring(0, rest) + upper.substring(rest).toLowerCase(locale);
  }

  /** The option that matters among those given, or an empty text. */
  private String option(Evaluation evaluation, Object[] options) {
    if (options.length == 0) {
      return "";
    } else if (options.length > 2) {
      throw Errors.argument(evaluation, "too many options");
    }
    if (!(options[0] instanceof Symbol first)) {
      throw Errors.wrongType(evaluation, options[0], "Symbol");
    }
    String option = first.name();
    if (option.equals("turkic") || option.equals("lithuanian")) {
      String partner = option.equals("turkic") ? "lithuanian" : "turkic";
      if (options.length == 2 && options[1] != Symbol.of(partner)) {
        throw Errors.argument(evaluation, "invalid second option");
      }
      return options.length == 2 ? "turkic" : option;
    } else if (options.length == 2) {
      throw Errors.argument(evaluation, "no option after :" + option + " expected");
    } else if (option.equals("fold") && this != LOWER) {
      throw Errors.argument(evaluation, "option :fold only allowed for downcasing");
    } else if (!option.equals("fold") && !option.equals("ascii")) {
      throw Errors.argument(evaluation, "invalid option");
    }
    return option;
  }
}
