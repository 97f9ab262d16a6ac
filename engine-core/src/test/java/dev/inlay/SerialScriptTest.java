package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.InsideReach;
import dev.inlay.policy.Jit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A compiled script on its way to another JVM, or to a later release. */
class SerialScriptTest {
  private static final String COUNTER = "$runs = ($runs || 0) + 1";

  private static InlayBuilder withEverySettingChanged() {
    return Inlay.builder()
        .timeLimit(Duration.ofSeconds(90, 1))
        .stepLimit(50_000)
        .memoryLimit(3_000_001)
        .outputLimit(0)
        .depthLimit(77)
        .hostAccess(HostAccess.EXPORTED)
        .hostClasses("java.util.ArrayList", "java.time.*")
        .extendableClasses("java.util.AbstractList")
        .allowMembers("dev.inlay.Finding#line", "dev.inlay.policy.*")
        .denyMembers("dev.inlay.Finding#remedy", "@java.lang.Deprecated")
        .readOnly()
        .insideReach(InsideReach.PROTECTED)
        .requirePath("rules", "classpath:shared/rules")
        .prelude("classpath:dev/inlay/lib/singleton.rb")
        .jit(Jit.OFF);
  }

  @Test
  void aCopyRunsAndKeepsItsName() throws Exception {
    CompiledRuby rule = copy(Inlay.create().compile("größe.rb", "# é😀\n100 / n"));
    assertThat(rule.run(Context.of(Map.of("n", 4)))).isEqualTo(25L);
    assertThatThrownBy(() -> rule.run(Context.of(Map.of("n", 0))))
        .hasMessageStartingWith("größe.rb:2:");
  }

  /** This fails for a new setting until it is changed above and {@link SerialSettings} has it. */
  @Test
  void everySettingTravels() throws Exception {
    Settings usual = settings(Inlay.create());
    Inlay engine = withEverySettingChanged().build();
    for (RecordComponent setting : Settings.class.getRecordComponents()) {
      if (setting.getType() != ClassLoader.class) {
        assertThat(setting.getAccessor().invoke(settings(engine)))
            .as(setting.getName())
            .isNotEqualTo(setting.getAccessor().invoke(usual));
      }
    }
    assertThat(settings(copy(engine.compile("rule.rb", "1")).engine())).isEqualTo(settings(engine));
  }

  @Test
  void liftedLimitsStayLifted() throws Exception {
    Inlay engine = Inlay.builder().withoutDefaultLimits().build();
    assertThat(settings(copy(engine.compile("rule.rb", "1")).engine())).isEqualTo(settings(engine));
  }

  @Test
  void aLimitStopsTheCopy() throws Exception {
    CompiledRuby rule = copy(Inlay.builder().stepLimit(1000).build().compile("spin.rb", "loop {}"));
    assertThatThrownBy(() -> rule.run(Context.empty()))
        .isInstanceOf(StoppedException.class)
        .hasMessageContaining("inlay.limits.steps");
  }

  @Test
  void thePreludeRunsAgainWhereItArrives(@TempDir Path folder) throws Exception {
    Path prelude = Files.writeString(folder.resolve("rates.rb"), "RATE = 19");
    Inlay engine = Inlay.builder().prelude(prelude.toString()).build();
    assertThat(copy(engine.compile("rule.rb", "RATE")).run(Context.empty())).isEqualTo(19L);

    byte[] bytes = write(Inlay.builder().prelude(prelude.toString()).build().compile("a.rb", "1"));
    Files.delete(prelude);
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("inlay.prelude");
  }

  @Test
  void aSealedEngineArrivesSealed() throws Exception {
    Inlay engine = Inlay.create();
    CompiledRuby rule = engine.compile("rule.rb", "class String; def size = 0; end");
    assertThat(copy(rule).run(Context.empty())).isEqualTo("size");
    engine.seal();
    CompiledRuby sealed = copy(rule);
    assertThatThrownBy(() -> sealed.run(Context.empty())).hasMessageContaining("sealed");
  }

  @Test
  void itIsCompiledOnceHoweverManyThreadsReadIt() throws Exception {
    byte[] bytes = write(Inlay.create().compile("rule.rb", "private def one = 1; one"));
    Callable<CompiledRuby> task = () -> read(bytes);
    ExecutorService threads = Executors.newFixedThreadPool(4);
    Set<CompiledRuby> arrived = new HashSet<>();
    try {
      for (Future<CompiledRuby> result : threads.invokeAll(Collections.nCopies(32, task))) {
        arrived.add(result.get());
      }
    } finally {
      threads.shutdown();
    }
    assertThat(arrived).hasSize(1);
    CompiledRuby rule = arrived.iterator().next();
    assertThat(rule.run(Context.empty())).isEqualTo(1L);
    assertThat(copy(rule)).isSameAs(rule);
  }

  @Test
  void scriptsOfOneEngineArriveInOneAndItsStateStaysBehind() throws Exception {
    Inlay engine = Inlay.create();
    engine.eval("$runs = 100");
    assertThat(copy(engine.compile("one.rb", COUNTER)).run(Context.empty())).isEqualTo(1L);
    assertThat(copy(engine.compile("two.rb", COUNTER)).run(Context.empty())).isEqualTo(2L);
    assertThat(engine.eval("$runs")).isEqualTo(100L);
  }

  @Test
  void theSameScriptOfTwoEnginesSharesNothing() throws Exception {
    assertThat(copy(Inlay.create().compile("one.rb", COUNTER)).run(Context.empty())).isEqualTo(1L);
    assertThat(copy(Inlay.create().compile("one.rb", COUNTER)).run(Context.empty())).isEqualTo(1L);
  }

  @Test
  void closingAnArrivedEngineDoesNotSpoilLaterArrivals() throws Exception {
    byte[] bytes = write(Inlay.create().compile("rule.rb", "6 * 7"));
    read(bytes).engine().close();
    assertThat(read(bytes).run(Context.empty())).isEqualTo(42L);
  }

  @Test
  void itFindsClassesThroughTheReadersLoader() throws Exception {
    byte[] bytes = write(Inlay.create().compile("rule.rb", "1"));
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    assertThat(settings(read(bytes).engine()).loader()).isSameAs(usual);
    try (URLClassLoader ofJob = new URLClassLoader(new URL[0], usual)) {
      thread.setContextClassLoader(ofJob);
      assertThat(settings(read(bytes).engine()).loader()).isSameAs(ofJob);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  /** The sample is what version 1 wrote. Never write it again: a new version gets a new sample. */
  @Test
  void versionOneStillOpens() throws Exception {
    CompiledRuby rule;
    try (InputStream stored = getClass().getResourceAsStream("compiled-ruby-v1.ser")) {
      rule = read(stored.readAllBytes());
    }
    assertThat(rule.run(Context.of(Map.of("net", 200)))).isEqualTo("tax.rb: 238 €");
    Settings settings = settings(rule.engine());
    assertThat(settings.timeNanos()).isEqualTo(90_000_000_001L);
    assertThat(settings.steps()).isEqualTo(50_000);
    assertThat(settings.memoryBytes()).isEqualTo(3_000_001);
    assertThat(settings.outputBytes()).isZero();
    assertThat(settings.depth()).isEqualTo(77);
    assertThat(settings.hostAccess()).isEqualTo(HostAccess.EXPORTED);
    assertThat(settings.hostClasses()).containsExactly("java.util.ArrayList", "java.time.*");
    assertThat(settings.extendableClasses()).containsExactly("java.util.AbstractList");
    assertThat(settings.insideReach()).isEqualTo(InsideReach.PROTECTED);
    assertThat(settings.requirePath()).containsExactly("rules", "classpath:shared/rules");
    assertThat(settings.warmUp()).as("inlay.jit is off").isNegative();
    assertThat(settings.allowedMembers()).isEmpty();
    assertThat(settings.deniedMembers()).isEmpty();
    assertThat(settings.readOnly()).isFalse();
  }

  /** The sample is what version 2 wrote. */
  @Test
  void versionTwoStillOpens() throws Exception {
    CompiledRuby rule;
    try (InputStream stored = getClass().getResourceAsStream("compiled-ruby-v2.ser")) {
      rule = read(stored.readAllBytes());
    }
    assertThat(rule.run(Context.of(Map.of("net", 200)))).isEqualTo(238L);
    Settings settings = settings(rule.engine());
    assertThat(settings.allowedMembers()).containsExactly("dev.inlay.Finding#line");
    assertThat(settings.deniedMembers()).containsExactly("dev.inlay.Finding#remedy");
    assertThat(settings.readOnly()).isTrue();
  }

  /** The sample is what the first release wrote for a sealed engine with its default settings. */
  @Test
  void aSealedScriptOfVersionOneStillOpens() throws Exception {
    try (InputStream stored = getClass().getResourceAsStream("sealed-ruby-v1.ser")) {
      CompiledRuby rule = read(stored.readAllBytes());
      assertThat(rule.run(Context.of(Map.of("net", 200)))).isEqualTo(238L);
      assertThat(rule.engine().interop().realm().isSealed()).isTrue();
      assertThat(settings(rule.engine()).hostAccess()).isEqualTo(HostAccess.BOUND);
    }
  }

  @Test
  void aProfileTravelsAsTheSettingsThatItGave() throws Exception {
    Inlay engine = Inlay.builder().untrusted().readOnly(false).build();
    assertThat(settings(copy(engine.compile("rule.rb", "1")).engine())).isEqualTo(settings(engine));
  }

  @Test
  void aNewerVersionIsRefused() {
    assertThatThrownBy(() -> arrive(3, Map.of(), "1"))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage(
            "cannot read the serialised script rule.rb: its format is version 3,"
                + " and this Inlay reads up to version 2; upgrade Inlay here");
  }

  @Test
  void anUnknownOrUnreadableSettingIsRefused() {
    assertThatThrownBy(() -> arrive(1, Map.of("inlay.limits.threads", "2"), "1"))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("this Inlay has no setting inlay.limits.threads");
    assertThatThrownBy(() -> arrive(1, Map.of("inlay.jit", "later"), "1"))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("inlay.jit is \"later\"");
  }

  @Test
  void aDamagedScriptIsRefused() {
    assertThatThrownBy(() -> arrive(1, Map.of(), null))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("a part of it is missing");
    assertThatThrownBy(() -> arrive(1, Map.of(), "def"))
        .isInstanceOf(InvalidObjectException.class)
        .hasCauseInstanceOf(SyntaxException.class);
  }

  @Test
  void aPathThatWouldArriveAsTwoIsRefused() {
    Inlay engine = Inlay.builder().requirePath("rules" + File.pathSeparator + "old").build();
    assertThatThrownBy(() -> write(engine.compile("rule.rb", "1")))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("would arrive as two paths");
  }

  private static Settings settings(Inlay engine) {
    return engine.interop().realm().settings();
  }

  private static void arrive(int version, Map<String, String> settings, String source)
      throws Exception {
    TreeMap<String, String> texts = new TreeMap<>(settings);
    read(write(new SerialScript(version, "elsewhere", texts, false, "rule.rb", source)));
  }

  private static CompiledRuby copy(CompiledRuby script) throws Exception {
    return read(write(script));
  }

  private static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static CompiledRuby read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (CompiledRuby) in.readObject();
    }
  }
}
