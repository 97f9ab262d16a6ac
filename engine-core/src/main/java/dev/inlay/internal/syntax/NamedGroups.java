package dev.inlay.internal.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the named groups that {@code /(?<name>.)/ =~ text} assigns to locals. */
final class NamedGroups {
  private NamedGroups() {}

  /** The match, wrapped so as to assign the groups if the regex has any and no interpolation. */
  static Expr bind(Grammar grammar, Literal.Regex regex, Invocation.Call match) {
    if (regex.parts().size() != 1 || !(regex.parts().get(0) instanceof Literal.Text text)) {
      return match;
    }
    Set<String> names = localNames(text.text(), regex.flags().indexOf('x') >= 0);
    for (String name : names) {
      grammar.assignments().local(regex.position(), name);
    }
    return names.isEmpty()
        ? match
        : new Assignment.NamedCaptures(match.position(), match, List.copyOf(names));
  }

  private static Set<String> localNames(String pattern, boolean extended) {
    Set<String> names = new LinkedHashSet<>();
    int classDepth = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '[') {
        classDepth++;
      } else if (classDepth > 0) {
        classDepth -= c == ']' ? 1 : 0;
      } else if ((c == '#' && extended) || pattern.startsWith("(?#", i)) {
        int end = pattern.indexOf(c == '#' ? '\n' : ')', i);
        i = end < 0 ? pattern.length() : end;
      } else if (pattern.startsWith("(?<", i) || pattern.startsWith("(?'", i)) {
        int end = i + 3;
        while (end < pattern.length() && Scanner.isWordPart(pattern.charAt(end))) {
          end++;
        }
        String name = pattern.substring(i + 3, end);
        if (Lookahead.isLocalName(name)
            && pattern.startsWith(pattern.charAt(i + 2) == '<' ? ">" : "'", end)) {
          names.add(name);
        }
      }
    }
    return names;
  }
}
