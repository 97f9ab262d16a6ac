package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.base.Throwables;
import dev.inlay.error.InlayException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A Ruby exception's causes are in the Java chain. */
class CausesTest extends OnBothTiers {
  private final IllegalStateException jam = new IllegalStateException("jammed");
  private final List<Runnable> tasks = new ArrayList<>();

  public class Shelf {
    public void unlock() {
      throw jam;
    }

    public void later(Runnable task) {
      tasks.add(task);
    }
  }

  private Object eval(String script) {
    return builder().build().eval(script, Context.of(Map.of("shelf", new Shelf())));
  }

  private InlayException failureOf(String script) {
    return catchThrowableOfType(InlayException.class, () -> eval(script));
  }

  @Test
  void aRubyCauseHasItsOwnClassAndPlace() {
    InlayException failure =
        failureOf("begin\n raise KeyError, 'no rate'\nrescue\n raise 'no price'\nend");
    InlayException cause = (InlayException) failure.getCause();
    assertThat(List.of(cause.rubyClass(), cause.line(), failure.line()))
        .isEqualTo(List.of("KeyError", 2, 4));
    assertThat(cause).hasMessageContaining("no rate").hasNoCause();
    assertThat(failure.javaException()).isEmpty();
    assertThat(failureOf("begin; raise 'a'; rescue; raise 'b', cause: nil; end")).hasNoCause();
  }

  @Test
  void aRescuedJavaExceptionIsTheCauseButDidNotEndTheScript() {
    InlayException failure = failureOf("begin; shelf.unlock; rescue; raise 'refused'; end");
    assertThat(failure.getCause()).isSameAs(jam);
    assertThat(failure.javaException()).isEmpty();
  }

  @Test
  void aJavaExceptionThatEndsTheScriptStaysTheDirectCauseAndIsNotChanged() {
    InlayException failure = failureOf("begin; raise 'first'; rescue; shelf.unlock; end");
    assertThat(failure.javaException()).containsSame(jam);
    assertThat(failure.getCause()).isSameAs(jam).hasNoCause().hasNoSuppressedExceptions();
    assertThat(failure.getSuppressed()[0]).hasMessageContaining("first");
  }

  @Test
  void aLongChainKeepsItsNewestLinksAndItsRoot() {
    List<Throwable> chain =
        Throwables.getCausalChain(
            failureOf(
                "last = nil; 2000.times { |n| raise \"link #{n}.\", cause: last rescue last = $! }; raise last"));
    assertThat(chain).hasSize(33);
    assertThat(chain.get(1)).hasMessageContaining("link 1998.");
    assertThat(chain.get(32)).hasMessageContaining("link 0.");
  }

  @Test
  void aCallbackThrowsItsOwnFailureAndNotTheCause() {
    eval(
        "shelf.later { begin; shelf.unlock; rescue; raise 'refused'; end }; shelf.later { raise 'a' rescue raise 'b' }");
    assertThatThrownBy(tasks.get(0)::run)
        .isInstanceOf(InlayException.class)
        .hasMessageContaining("refused");
    assertThatThrownBy(tasks.get(1)::run).hasMessageContaining("b (RuntimeError)");
  }
}
