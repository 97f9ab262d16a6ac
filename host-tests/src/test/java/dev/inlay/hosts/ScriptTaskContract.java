package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a process with Ruby script tasks does, in either BPMN engine. */
abstract class ScriptTaskContract {
  /** Where a process came to rest, and its variables. */
  record Waiting(String task, Map<String, Object> variables) {}

  /** Runs a process as far as its first user task. */
  abstract Waiting start(String key, Map<String, Object> variables);

  final Waiting order(boolean vip, Integer... prices) {
    return start("order", Map.of("vip", vip, "prices", new ArrayList<>(List.of(prices))));
  }

  @Test
  void variablesGoInAndComeOutOfTheDatabase() {
    Waiting waiting = order(true, 50, 150);
    assertThat(waiting.task()).isEqualTo("ship");
    assertThat(waiting.variables())
        .containsEntry("total", 180.0)
        .containsEntry("large", List.of(150L))
        .doesNotContainKey("sum");
    assertThat(order(false, 5).variables()).containsEntry("total", 5L);
  }

  @Test
  void aBoundaryEventCatchesTheErrorOfABean() {
    assertThat(order(false, 1, 2, 3).task()).isEqualTo("apologise");
  }

  @Test
  void aBoundaryEventCatchesTheErrorThatAScriptRaises() {
    assertThat(start("enquiry", Map.of("wanted", 2)).task()).isEqualTo("offer");
    assertThat(start("enquiry", Map.of("wanted", 3)).task()).isEqualTo("decline");
  }

  @Test
  void aMistakeIsReportedWithItsPlace() {
    assertThatThrownBy(() -> start("order", Map.of("vip", true)))
        .hasMessageContaining("undefined local variable or method 'prices'")
        .hasMessageFindingMatch("<script>:\\d+:\\d+: ");
  }
}
