package dev.inlay.tools;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;

/** Every declared name, by owner, with the generated expression that answers it. */
final class Catalog {
  /** The separate name spaces of an owner. */
  enum Table {
    METHODS,
    SINGLETON_METHODS,
    CONSTANTS,
    ALLOCATOR
  }

  private record Key(String owner, Table table) {}

  private record Entry(String expression, Element origin) {}

  private final Map<Key, Map<String, Entry>> tables = new HashMap<>();

  void add(String owner, Table table, String name, String expression, Element origin)
      throws InvalidDeclarationException {
    Entry earlier =
        tables
            .computeIfAbsent(new Key(owner, table), key -> new LinkedHashMap<>())
            .putIfAbsent(name, new Entry(expression, origin));
    if (earlier != null) {
      Element first = earlier.origin();
      throw new InvalidDeclarationException(
          "'%s' is already declared on %s, by %s.%s"
              .formatted(
                  name,
                  owner,
                  Objects.requireNonNull(first.getEnclosingElement()).getSimpleName(),
                  first.getSimpleName()));
    }
  }

  /** Each name with its expression, in the order of declaration. */
  Map<String, String> entries(String owner, Table table) {
    Map<String, String> entries = new LinkedHashMap<>();
    tables
        .getOrDefault(new Key(owner, table), Map.of())
        .forEach((name, entry) -> entries.put(name, entry.expression()));
    return entries;
  }
}
