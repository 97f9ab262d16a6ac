package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.inlay.internal.runtime.CoreClass;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every declared built-in ends with a value, a Ruby error or a stop, whatever it is given. */
@Tag("small-heap")
class BuiltinAuditTest {
  private static final Duration HANG = Duration.ofMinutes(3);

  static Stream<CoreClass> owners() {
    return Arrays.stream(CoreClass.values())
        .filter(owner -> !BuiltinAudit.declaredBy(owner).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("owners")
  void hostileCallsEndCleanly(CoreClass owner) {
    BuiltinAudit audit = new BuiltinAudit(20_000, 1_000, 100 << 20);
    assertTimeoutPreemptively(HANG, () -> audit.audit(owner, 7));
    assertThat(audit.faults).isEmpty();
    assertThat(audit.works()).isTrue();
  }
}
