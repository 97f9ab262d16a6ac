package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.InlayException;
import dev.inlay.policy.Export;
import dev.inlay.policy.HostAccess;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Scanner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under {@code bound} and {@code exported}, a script can hold a capability but not operate it. */
class NoWayOutTest extends OnBothTiers {
  private static final List<HostAccess> CONFINED = List.of(HostAccess.BOUND, HostAccess.EXPORTED);

  /** Each passes what the carrier holds to the block. */
  private static final List<String> ARRIVALS =
      List.of(
          "use.(carrier.thing)",
          "use.(carrier.in_list[0])",
          "use.(carrier.in_list.stream.findFirst.get)",
          "use.(carrier.in_map[:thing])",
          "use.(carrier.in_array.first)",
          "use.(carrier.in_optional.get)",
          "carrier.visit { use.(it) }",
          "begin; carrier.fail; rescue => error; use.(error.thing); end",
          "begin; carrier.fail_within; rescue => error; use.(error.getCause.thing); end");

  /** An object, and a method of it that does no harm if the test fails. */
  record Capability(Object object, String method) {}

  @Export
  public record Carrier(Object thing) {
    public List<Object> inList() {
      return List.of(thing);
    }

    public Map<String, Object> inMap() {
      return Map.of("thing", thing);
    }

    public Object[] inArray() {
      return new Object[] {thing};
    }

    public Optional<Object> inOptional() {
      return Optional.of(thing);
    }

    public void visit(Consumer<Object> visitor) {
      visitor.accept(thing);
    }

    public void fail() {
      throw new CarryingException(thing);
    }

    public void failWithin() {
      throw new IllegalStateException(new CarryingException(thing));
    }

    public boolean holds(Object other) {
      return thing.equals(other);
    }
  }

  @Export
  @SuppressWarnings("serial")
  public static final class CarryingException extends RuntimeException {
    public final Object thing;

    CarryingException(Object thing) {
      this.thing = thing;
    }
  }

  static Stream<Capability> capabilities() throws ReflectiveOperationException {
    return Stream.of(
        new Capability(String.class, "getMethods"),
        new Capability(Carrier.class, "getClassLoader"),
        new Capability(String.class.getModule(), "getPackages"),
        new Capability(Carrier.class.getClassLoader(), "getParent"),
        new Capability(new ClassLoader() {}, "getParent"),
        new Capability(String.class.getMethod("length"), "getModifiers"),
        new Capability(Integer.class.getField("SIZE"), "getModifiers"),
        new Capability(MethodHandles.lookup(), "lookupModes"),
        new Capability(new Thread(), "isAlive"),
        new Capability(new Thread() {}, "isAlive"),
        new Capability(new FutureTask<>(() -> 1), "run"),
        new Capability(new File("orders"), "isAbsolute"),
        new Capability(new File("orders") {}, "isAbsolute"),
        new Capability(Path.of("orders"), "iterator"),
        new Capability(new ByteArrayInputStream(new byte[1]), "read"),
        new Capability(new Scanner("a"), "hasNext"),
        new Capability(new ProcessBuilder(), "command"),
        new Capability(ProcessHandle.current(), "pid"),
        new Capability(Runtime.getRuntime(), "availableProcessors"));
  }

  @ParameterizedTest
  @MethodSource("capabilities")
  void howeverItArrivesItCanOnlyBePassedOn(Capability capability) {
    for (HostAccess access : CONFINED) {
      Inlay engine = builder().hostAccess(access).build();
      for (String arrival : ARRIVALS) {
        String script =
            """
            seen = nil
            use = lambda do |thing|
              ways = [-> { thing.NAME }, -> { thing.send(:NAME) }, -> { thing.method(:NAME).call },
                      -> { thing.instance_eval { NAME() } }, -> { [thing].map(&:NAME) },
                      -> { thing.class.instance_method(:NAME).bind_call(thing) }, -> { thing.getClass }]
              seen = [carrier.holds(thing), ways.count { it.call || true rescue !(NameError === $!) }]
            end
            ARRIVAL
            seen
            """
                .replace("NAME", capability.method())
                .replace("ARRIVAL", arrival);
        Context context =
            Context.of(new HashMap<>(Map.of("carrier", new Carrier(capability.object()))));
        assertThat(engine.eval(script, context)).as(arrival).isEqualTo(List.of(true, 0L));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"carrier.thing", "carrier.thing.class", "carrier.class", "java.io.IOException"})
  void aClassThatIsWrittenBackStaysWhatItWas(String expression) {
    for (HostAccess access : CONFINED) {
      Map<String, Object> names = new HashMap<>(Map.of("carrier", new Carrier(Thread.class)));
      Inlay engine = builder().hostAccess(access).build();
      engine.eval("kept = " + expression, Context.of(names));
      assertThat(engine.eval("kept.equal?(" + expression + ")", Context.of(names))).isEqualTo(true);

      for (Inlay later : List.of(engine, builder().hostAccess(access).build())) {
        for (String use :
            List.of("kept.currentThread", "kept.forName('java.lang.Runtime')", "kept.new(1)")) {
          assertThatThrownBy(() -> later.eval(use, Context.of(names)))
              .isInstanceOf(InlayException.class);
        }
      }
    }
  }

  @Test
  void aClassThatTheHostBindsOnBehalfOfAScriptStaysClosed() {
    Inlay engine = builder().build();
    Object result = engine.eval("thread.class", Context.of(Map.of("thread", new Thread())));
    assertThat(result).isEqualTo(Thread.class);
    assertThatThrownBy(
            () -> engine.eval("result.currentThread", Context.of(Map.of("result", result))))
        .hasMessageContaining("inlay.host.classes");
  }

  @Test
  void noBindingOpensReflection() {
    assertThatThrownBy(
            () ->
                builder()
                    .build()
                    .eval(
                        "type.forName('java.lang.Runtime')",
                        Context.of(Map.of("type", Class.class))))
        .hasMessageContaining("inlay.host.classes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list.parallelStream",
        "table.forEachKey(1) {}",
        "table.reduceValues(1) {}",
        "properties.storeToXML(stream, '')"
      })
  void aContainerLendsNeitherThreadsNorStreams(String script) {
    Map<String, Object> names =
        Map.of(
            "list", new ArrayList<>(),
            "table", new ConcurrentHashMap<>(),
            "properties", new Properties(),
            "stream", new ByteArrayOutputStream());
    assertThatThrownBy(() -> builder().build().eval(script, Context.of(names)))
        .hasMessageContaining("inlay.host.classes");
  }
}
