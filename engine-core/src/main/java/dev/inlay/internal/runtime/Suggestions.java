package dev.inlay.internal.runtime;

import dev.inlay.policy.InsideReach;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * "Did you mean?" for a misspelt name. The candidates are only those that the failing code could
 * have used, and they are worked out only if somebody asks.
 */
public final class Suggestions {
  private static final String VARIABLE = "suggestions";
  private static final int MOST = 3;

  /** Among more names than this, a search would take too long to leave unwatched. */
  private static final int MOST_CANDIDATES = 3000;

  private final String misspelt;
  private final Supplier<Collection<String>> candidates;

  private Suggestions(String misspelt, Supplier<Collection<String>> candidates) {
    this.misspelt = misspelt;
    this.candidates = candidates;
  }

  /** Notes on an exception which names would have worked. */
  public static RubyException among(
      Evaluation evaluation,
      RubyException exception,
      String misspelt,
      Supplier<Collection<String>> candidates) {
    return exception.with(evaluation, VARIABLE, new Suggestions(misspelt, candidates));
  }

  static RubyException amongMethods(
      Evaluation evaluation, RubyException exception, Object receiver, String name) {
    RubyClass type = evaluation.realm().dispatchClassOf(receiver);
    Activation frame = evaluation.frame();
    boolean own = frame != null && frame.self() == receiver;
    boolean inside =
        own
            && (!Values.isJava(receiver)
                || (evaluation.receiver() == receiver
                    && evaluation.realm().settings().insideReach() == InsideReach.PRIVATE));
    Collection<String> locals = own && frame != null ? frame.localNames() : List.of();
    return among(
        evaluation,
        exception,
        name,
        () -> {
          Set<String> names = new LinkedHashSet<>(locals);
          int seen = 0;
          for (RubyModule ancestor : type.ancestors()) {
            for (String candidate : ancestor.methods().names()) {
              if (++seen > MOST_CANDIDATES) {
                return names;
              }
              RubyMethod method = isClose(name, candidate) ? type.methods().find(candidate) : null;
              if (method != null
                  && (method.visibility() == Visibility.PUBLIC
                      || inside
                      || (own && !method.isJava()))) {
                names.add(candidate);
              }
            }
          }
          return names;
        });
  }

  static RubyException amongConstants(
      Evaluation evaluation, RubyException exception, RubyModule module, String name) {
    return among(
        evaluation,
        exception,
        name,
        () -> {
          Set<String> names = new LinkedHashSet<>();
          for (RubyModule level = module; level != null; level = level.namespace()) {
            level.ancestors().forEach(ancestor -> names.addAll(ancestor.constants().names(false)));
          }
          names.addAll(module.realm().type(CoreClass.OBJECT).constants().names(false));
          return names;
        });
  }

  /** The lines to add to an exception's message; empty if nothing is close. */
  public static String textFor(Evaluation evaluation, RubyException exception) {
    List<String> close = List.of();
    if (exception.variable(VARIABLE) instanceof Suggestions suggestions) {
      close = closest(evaluation, suggestions.misspelt, suggestions.candidates.get());
    } else if (exception.variable("receiver") instanceof RubyHash hash
        && hash.size() <= MOST_CANDIDATES
        && (exception.variable("key") instanceof Symbol
            || exception.variable("key") instanceof RubyString)) {
      close = closeKeys(evaluation, hash, String.valueOf(exception.variable("key")));
    }
    return close.isEmpty() ? "" : "\nDid you mean?  " + String.join("\n               ", close);
  }

  private static List<String> closeKeys(Evaluation evaluation, RubyHash hash, String wanted) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (RubyHash.Entry entry = hash.first(); entry != null; entry = entry.next()) {
      if (entry.key() instanceof Symbol || entry.key() instanceof RubyString) {
        keys.put(entry.key().toString(), entry.key());
      }
    }
    List<String> close =
        keys.containsKey(wanted) ? List.of(wanted) : closest(evaluation, wanted, keys.keySet());
    return close.stream()
        .map(name -> Values.inspect(evaluation, Objects.requireNonNull(keys.get(name))))
        .toList();
  }

  /** The few candidates that are nearest to a misspelt name, if any is near. */
  public static List<String> closest(
      Evaluation evaluation, String misspelt, Collection<String> candidates) {
    if (candidates.size() > MOST_CANDIDATES) {
      return List.of();
    }
    evaluation.budget().work((16L + Math.min(misspelt.length(), 80)) * candidates.size());
    List<String> close = candidates.stream().filter(name -> isClose(misspelt, name)).toList();
    int best = close.stream().mapToInt(name -> distance(misspelt, name)).min().orElse(0);
    return close.stream().filter(name -> distance(misspelt, name) == best).limit(MOST).toList();
  }

  private static boolean isClose(String misspelt, String name) {
    int allowed = (misspelt.length() + 2) / 4;
    return !name.equals(misspelt)
        && misspelt.length() <= 80
        && Math.abs(name.length() - misspelt.length()) <= allowed
        && distance(misspelt, name) <= allowed;
  }

  /** Edits between two names, ignoring case; swapping two neighbours is one. */
  private static int distance(String first, String second) {
    String left = first.toLowerCase(Locale.ROOT);
    String right = second.toLowerCase(Locale.ROOT);
    int[][] edits = new int[left.length() + 1][right.length() + 1];
    for (int i = 0; i <= left.length(); i++) {
      for (int j = 0; j <= right.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1;
        edits[i][j] =
            Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && left.charAt(i - 1) == right.charAt(j - 2)
            && left.charAt(i - 2) == right.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[left.length()][right.length()];
  }
}
