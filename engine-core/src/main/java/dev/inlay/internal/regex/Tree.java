package dev.inlay.internal.regex;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A parsed pattern.
 *
 * @param groups each capturing group by its number; the whole pattern is number 0
 * @param calls every subexpression call, each known to have exactly one target
 * @param readsCaptures whether a back-reference or a conditional depends on what was captured
 */
record Tree(
    String source,
    List<Node> groups,
    Map<String, List<Integer>> names,
    List<Node.Call> calls,
    boolean readsCaptures) {

  Node root() {
    return groups.get(0);
  }

  int groupCount() {
    return groups.size() - 1;
  }

  int target(Node.Call call) {
    return call.name() == null
        ? call.group()
        : Objects.requireNonNull(names.get(call.name())).get(0);
  }

  RegexSyntaxException error(String reason) {
    return new RegexSyntaxException(reason, source);
  }
}
