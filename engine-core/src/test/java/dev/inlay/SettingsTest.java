package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.internal.runtime.Settings;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.InsideReach;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings as text. */
class SettingsTest {
  private static Inlay engineWith(String... namesAndValues) {
    Properties properties = new Properties();
    for (int index = 0; index < namesAndValues.length; index += 2) {
      properties.setProperty(namesAndValues[index], namesAndValues[index + 1]);
    }
    return Inlay.builder().properties(properties).build();
  }

  @ParameterizedTest
  @CsvSource({
    "inlay.limits,some",
    "inlay.limits.time,10",
    "inlay.limits.time,0s",
    "inlay.limits.time,-1s",
    "inlay.limits.steps,1.5",
    "inlay.limits.memory,lots",
    "inlay.limits.output,1TB",
    "inlay.limits.depth,''",
    "inlay.host.access,open",
    "inlay.host.inside,all",
    "inlay.host.readonly,yes",
    "inlay.profile,trusted",
    "inlay.host.classes,java.util.**"
  })
  void aValueThatCannotBeReadNamesItsSetting(String name, String value) {
    assertThatThrownBy(() -> engineWith(name, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(name + " is \"");
  }

  @Test
  void limitsHaveUnits() {
    assertThatThrownBy(() -> engineWith("inlay.limits.time", "0.05s").eval("sleep"))
        .hasMessageContaining("more than 50ms");
    assertThatThrownBy(() -> engineWith("inlay.limits.memory", "1 mb").eval("'x' * 2_000_000"))
        .hasMessageContaining("more than 1MB");
  }

  @Test
  void noneLiftsOnlyTheLimitsThatAreNotNamed() {
    Inlay engine = engineWith("inlay.limits", "none", "inlay.limits.steps", "10_000_000");
    Context quiet = Context.empty().withOutput(Writer.nullWriter(), Writer.nullWriter());
    assertThat(engine.eval("line = 'x' * 1_000_000; 17.times { print line }", quiet))
        .isEqualTo(17L);
    assertThatThrownBy(() -> engine.eval("nil while true"))
        .hasMessageContaining("inlay.limits.steps");
  }

  @Test
  void listsAreSplit(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("one.rb"), "ONE = 1");
    Inlay engine =
        engineWith(
            "inlay.require.path",
            "classpath:absent" + File.pathSeparator + folder,
            "inlay.host.classes",
            "java.util.UUID, java.time.*");
    assertThat(engine.eval("require 'one'; [ONE, java.time.Month::MAY.value]"))
        .isEqualTo(List.of(1L, 5L));
  }

  private static Settings settingsOf(InlayBuilder builder) {
    return builder.build().interop().realm().settings();
  }

  private static Properties properties(Map<?, ?> entries) {
    Properties properties = new Properties();
    properties.putAll(entries);
    return properties;
  }

  private static Settings settingsOf(Properties properties) {
    return settingsOf(Inlay.builder().properties(properties));
  }

  @Test
  void patternsAndReadOnlyAreRead() {
    Settings read =
        settingsOf(
            properties(
                Map.of(
                    "inlay.host.allow", "dev.inlay.Finding#line, dev.inlay.policy.*",
                    "inlay.host.deny", " @java.lang.Deprecated,",
                    "inlay.host.readonly", "TRUE")));
    assertThat(read.allowedMembers())
        .containsExactly("dev.inlay.Finding#line", "dev.inlay.policy.*");
    assertThat(read.deniedMembers()).containsExactly("@java.lang.Deprecated");
    assertThat(read.readOnly()).isTrue();
  }

  @Test
  void theUntrustedProfileIsItsFiveSettings() {
    Settings spelt =
        settingsOf(
            Inlay.builder()
                .hostAccess(HostAccess.EXPORTED)
                .insideReach(InsideReach.PUBLIC)
                .readOnly()
                .timeLimit(Duration.ofSeconds(1))
                .memoryLimit(16 << 20));
    assertThat(settingsOf(Inlay.builder().untrusted())).isEqualTo(spelt);
    assertThat(settingsOf(properties(Map.of("inlay.profile", "untrusted")))).isEqualTo(spelt);
  }

  @Test
  void aNamedSettingWinsOverTheProfileInAnyOrder() {
    Properties profile = properties(Map.of("inlay.profile", "untrusted"));
    Properties named =
        properties(
            Map.of(
                "inlay.host.access", "bound",
                "inlay.host.inside", "private",
                "inlay.host.readonly", "false",
                "inlay.limits.time", "10s",
                "inlay.limits.memory", "20MB"));
    UnaryOperator<InlayBuilder> byMethods =
        builder ->
            builder
                .hostAccess(HostAccess.BOUND)
                .insideReach(InsideReach.PRIVATE)
                .readOnly(false)
                .timeLimit(Duration.ofSeconds(10))
                .memoryLimit(20 << 20);
    assertThat(
            Stream.of(
                    Inlay.builder().untrusted().properties(named),
                    Inlay.builder().properties(named).untrusted(),
                    Inlay.builder().properties(named).properties(profile),
                    byMethods.apply(Inlay.builder().properties(profile)),
                    byMethods.apply(Inlay.builder()).properties(profile),
                    byMethods.apply(Inlay.builder()).untrusted())
                .map(SettingsTest::settingsOf))
        .containsOnly(settingsOf(Inlay.builder().memoryLimit(20 << 20)));
  }

  @Test
  void noneLiftsTheProfilesLimitsAndNothingElseOfIt() {
    Settings lifted = settingsOf(Inlay.builder().withoutDefaultLimits().untrusted());
    assertThat(List.of(lifted.timeNanos(), lifted.memoryBytes())).containsOnly(Settings.UNLIMITED);
    assertThat(lifted.readOnly()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "inlay.host.acess,inlay.host.access",
    "inlay.host.readOnly,inlay.host.readonly",
    "inlay.host.read-only,inlay.host.readonly",
    "inlay.host.denyMembers,inlay.host.deny",
    "inlay.host.unheard,inlay.host.access",
    "inlay.limits.timeout,inlay.limits.time",
    "inlay.limits.maxSteps,inlay.limits.steps",
    "inlay.limit.memory,inlay.limits.memory",
    "inlay.limit,inlay.limits",
    "inlay.porfiel,inlay.profile",
    "inlay.requirePath,inlay.require.path",
    "inlya.hosts.deny,inlay.host.deny",
    "nlay.prelude,inlay.prelude",
    "inlay_host_deny,inlay.host.deny",
    "INLAY.HOST.DENY,inlay.host.deny",
    "'inlay.jit ',inlay.jit"
  })
  void aMisspeltKeyIsAnErrorWithASuggestion(String key, String meant) {
    Properties direct = properties(Map.of(key, "1"));
    Properties notText = properties(Map.of(key, 1));
    Properties amongOddKeys = new Properties(direct);
    amongOddKeys.put(7, 7);
    for (Properties given :
        List.of(direct, notText, new Properties(direct), new Properties(notText), amongOddKeys)) {
      assertThatThrownBy(() -> settingsOf(given))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage(key + " is not a setting; did you mean " + meant + "?");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inlay.self",
        "inlay.test.scripts",
        "inlay.version",
        "inlay.hosting",
        "shop.limits.time",
        "play.profile",
        "relay.limits",
        "i",
        ""
      })
  void otherKeysAreLeftAlone(String key) {
    assertThat(settingsOf(properties(Map.of(key, "1", 7, 7))))
        .isEqualTo(settingsOf(Inlay.builder()));
  }

  @Test
  void theKeysThatAreKnownAreThoseThatAreRead() {
    List<String> asked = new ArrayList<>();
    Inlay.builder()
        .properties(
            new Properties() {
              @Override
              public String getProperty(String key) {
                asked.add(key);
                return null;
              }
            });
    assertThat(asked).hasSameElementsAs(SettingNames.ALL);
  }

  @Test
  void aValueThatIsNoStringIsReadByItsTextAndHidesTheDefault() {
    Properties given =
        new Properties(properties(Map.of("inlay.limits.steps", "5", "inlay.limits.depth", "50")));
    given.putAll(
        Map.of(
            "inlay.limits.steps",
            1000,
            "inlay.host.readonly",
            true,
            "inlay.host.access",
            HostAccess.EXPORTED,
            "inlay.require.path",
            Path.of("rules")));
    assertThat(settingsOf(given))
        .isEqualTo(
            settingsOf(
                Inlay.builder()
                    .stepLimit(1000)
                    .depthLimit(50)
                    .readOnly()
                    .hostAccess(HostAccess.EXPORTED)
                    .requirePath("rules")));
  }

  @Test
  void aDefaultThatCannotBeReadIsNotSkipped() {
    assertThatThrownBy(
            () -> settingsOf(new Properties(properties(Map.of("inlay.limits.steps", 5)))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("inlay.limits.steps has a default that is not a String");
  }
}
