package dev.inlay.internal.host.reflect;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.hosts.kotlin.Account;
import dev.inlay.hosts.kotlin.Ledger;
import dev.inlay.hosts.kotlin.OverloadsKt;
import dev.inlay.hosts.kotlin.Registry;
import dev.inlay.hosts.kotlin.Wallet;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kotlin.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what Kotlin's compiler wrote, which is why this test is not in the core's module. */
class KotlinMetadataTest {
  private static final Class<?>[] NONE = {};

  @ParameterizedTest
  @ValueSource(strings = {"Ledger", "Ledger$Companion", "InternalsKt", "Taxes"})
  void findsTheInternalMethods(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName("dev.inlay.hosts.kotlin." + name);
    KotlinMetadata metadata = read(type);
    assertThat(type.getDeclaredMethods())
        .filteredOn(method -> !method.isSynthetic())
        .isNotEmpty()
        .allSatisfy(
            (Method method) ->
                assertThat(metadata.isInternal(method.getName(), method.getParameterTypes()))
                    .as("%s", method)
                    .isEqualTo(isMeantInternal(method.getName(), method.getParameterTypes())));
  }

  @Test
  void findsTheInternalConstructorsWithTheirOverloads() {
    KotlinMetadata metadata = read(Ledger.class);
    assertThat(Ledger.class.getConstructors())
        .filteredOn(constructor -> !constructor.isSynthetic())
        .hasSize(7)
        .allSatisfy(
            (Constructor<?> each) ->
                assertThat(metadata.isInternal("<init>", each.getParameterTypes()))
                    .as("%s", each)
                    .isEqualTo(isMeantInternal("<init>", each.getParameterTypes())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ledger", "InternalsKt", "Registry"})
  void findsTheInternalFields(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName("dev.inlay.hosts.kotlin." + name);
    KotlinMetadata metadata = read(type);
    assertThat(type.getFields())
        .isNotEmpty()
        .allSatisfy(
            (Field field) ->
                assertThat(metadata.isInternalField(field.getName()))
                    .as("%s", field)
                    .isEqualTo(isMeantInternal(field.getName(), NONE)));
  }

  /** Among overloads, only the exact parameter types tell the internal one from the others. */
  @Test
  void matchesEveryKindOfParameter() {
    Class<?> type = OverloadsKt.class;
    KotlinMetadata metadata = read(type);
    assertThat(type.getDeclaredMethods())
        .hasSize(8)
        .filteredOn(method -> metadata.isInternal("take", method.getParameterTypes()))
        .extracting(Method::getParameterCount)
        .containsExactly(0);
  }

  @Test
  void namesTheComponentsOfADataClassAlone() {
    assertThat(IntStream.rangeClosed(0, 4).mapToObj(read(Account.class)::componentProperty))
        .containsExactly(null, "name", "password", "risk", null);
    assertThat(read(Ledger.class).componentProperty(1)).isNull();
    assertThat(read(Registry.class).componentProperty(1)).isNull();
  }

  @Test
  void namesThePropertyOfEachAccessor() {
    KotlinMetadata metadata = read(Wallet.class);
    assertThat(Wallet.class.getDeclaredMethods())
        .filteredOn(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
        .extracting(method -> metadata.accessorProperty(method.getName()))
        .containsExactlyInAnyOrder("owner", "seed", "balance", "phrase", "words");
    assertThat(read(Account.class).accessorProperty("setAdmin")).isEqualTo("isAdmin");
    assertThat(read(Account.class).accessorProperty("copy")).isNull();
  }

  @Test
  void aJavaClassHasNone() {
    assertThat(KotlinMetadata.of(String.class)).isNull();
    assertThat(KotlinMetadata.of(getClass())).isNull();
  }

  @Metadata(d1 = "\0\177cut short")
  private static final class Truncated {}

  @Metadata(d1 = "another encoding")
  private static final class Foreign {}

  @Metadata(k = 4, d1 = "no/such/Part")
  private static final class Incomplete {}

  @ParameterizedTest
  @ValueSource(classes = {Truncated.class, Foreign.class, Incomplete.class})
  void unreadableMetadataLeavesTheMangledNames(Class<?> type) {
    assertThat(read(type).isInternal("audit$shop", NONE)).isTrue();
    assertThat(read(type).isInternal("audit", NONE)).isFalse();
  }

  private static KotlinMetadata read(Class<?> type) {
    return requireNonNull(KotlinMetadata.of(type));
  }

  private static boolean isMeantInternal(String name, Class<?>[] parameters) {
    return name.toLowerCase(Locale.ROOT).contains("inner")
        || List.of(parameters).contains(long.class);
  }
}
