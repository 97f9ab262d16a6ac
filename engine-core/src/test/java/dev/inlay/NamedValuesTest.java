package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Enum constants, UUIDs and currencies equal the Symbol and the String of their name. */
class NamedValuesTest extends OnBothTiers {
  private static final String ID = "123e4567-e89b-12d3-a456-426614174000";

  private Object eval(String script, Object value) {
    return builder().build().eval(script, Context.of(Map.of("value", value)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "value == NAME",
        "NAME == value",
        "!(value != NAME)",
        "!(NAME != value)",
        "NAME === value",
        "value === NAME",
        "name = NAME; name == value",
        "case value when :other, 'other' then false when NAME then true else false end",
        "case NAME when value then true else false end",
        "case value when *[:other, NAME] then true else false end",
        "Wanted = NAME; case value when Wanted then true else false end",
        "value in :other | NAME",
        "name = NAME; value in ^name",
        "{key: [value]} in {key: [NAME]}",
        "[:other, NAME].include?(value)",
        "[value].include?(NAME)",
        "[:other, NAME].index(value) == 1",
        "[NAME, NAME].count(value) == 2",
        "[NAME].tap { it.delete(value) }.empty?",
        "[value].grep(NAME).size == 1",
        "[NAME] == [value]",
        "{key: NAME}.value?(value)"
      })
  void aNameMatchesOnEitherSide(String script) {
    for (String name : List.of(":monday", ":MONDAY", "'monday'", "'MONDAY'")) {
      assertThat(eval(script.replace("NAME", name), DayOfWeek.MONDAY)).as(name).isEqualTo(true);
      assertThat(eval(script.replace("NAME", name), DayOfWeek.FRIDAY)).as(name).isEqualTo(false);
    }
    assertThat(eval(script.replace("NAME", "'" + ID + "'"), UUID.fromString(ID))).isEqualTo(true);
    assertThat(eval(script.replace("NAME", ":EUR"), Currency.getInstance("EUR"))).isEqualTo(true);
    assertThat(eval(script.replace("NAME", "'EUR'"), Currency.getInstance("JPY"))).isEqualTo(false);
  }

  @Test
  void codeThatHasMetOnlySymbolsStillMatchesAConstant() {
    String script =
        """
        def tests(day) = [:monday == day, :monday != day, (day in :monday), 'monday' == day]
        20_000.times { tests(it.odd? ? :monday : :friday) }
        [tests(value), tests(1), tests(nil)].inspect
        """;
    assertThat(eval(script, DayOfWeek.MONDAY))
        .isEqualTo(
            "[[true, false, true, true], [false, true, false, false], [false, true, false, false]]");
  }

  @Test
  void hashKeysStayStrict() {
    assertThat(
            eval(
                "[:monday.eql?(value), 'MONDAY'.eql?(value), value.eql?(:monday), {monday: 1}.key?(value)]",
                DayOfWeek.MONDAY))
        .isEqualTo(List.of(false, false, false, false));
  }
}
