package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Answers;
import org.mockito.MockMakers;

/** A host's tests give scripts mocks, which must offer what the real objects do. */
class MockitoTest extends ScriptChecks {
  public interface Rates {
    @Export
    int rate(String country);

    void record(List<Integer> amounts);

    @Hidden
    String apiKey();
  }

  public static class Till {
    private int cash = 30;

    @Export
    public int getCash() {
      return cash;
    }

    public void setCash(int cash) {
      this.cash = cash;
    }

    @Hidden
    public String combination() {
      return Withheld.run("combination");
    }

    @SuppressWarnings("UnusedMethod") // Scripts call it.
    private int reserve() {
      return cash / 3;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {MockMakers.SUBCLASS, MockMakers.INLINE})
  void aMockSeesTheScriptsCallsAndNoOthers(String maker) {
    Rates rates = mock(Rates.class, withSettings().mockMaker(maker));
    when(rates.rate("NO")).thenReturn(25);
    bind("rates", rates);
    gives("rates.record([1, 2]); rates.rate(:NO)", "25");
    verify(rates).record(List.of(1, 2));
    verify(rates).rate("NO");
    verifyNoMoreInteractions(rates);
  }

  @ParameterizedTest
  @ValueSource(strings = {MockMakers.SUBCLASS, MockMakers.INLINE})
  void mockitosMembersAndHiddenOnesAreWithheld(String maker) {
    Rates rates = mock(Rates.class, withSettings().mockMaker(maker));
    Till till = mock(Till.class, withSettings().mockMaker(maker));
    bind("rates", rates);
    bind("till", till);
    refuses(
        "rates.api_key",
        "till.combination",
        "rates.mockito_interceptor",
        "till.getMockitoInterceptor",
        "till.mockito_interceptor = nil");
    gives("(rates.methods + till.methods).grep(/mockito/i)", "[]");
    verifyNoInteractions(rates, till);
  }

  @ParameterizedTest
  @ValueSource(strings = {MockMakers.SUBCLASS, MockMakers.INLINE})
  void underExportedAMockOffersWhatItsTypeDoes(String maker) {
    offerExportedOnly();
    Till till = mock(Till.class, withSettings().mockMaker(maker));
    when(till.getCash()).thenReturn(7);
    bind("till", till);
    bind("rates", mock(Rates.class, withSettings().mockMaker(maker)));
    gives("[till.cash, rates.rate('NO')]", "[7, 0]");
    refuses("till.cash = 1", "till.mockito_interceptor");
    verify(till).getCash();
    verifyNoMoreInteractions(till);
  }

  /** A spy holds a copy of the state, so it is no empty shell. */
  @ParameterizedTest
  @ValueSource(strings = {MockMakers.SUBCLASS, MockMakers.INLINE})
  void aSpyRunsPrivateMethodsOnItself(String maker) {
    bindSelf(
        mock(
            Till.class,
            withSettings()
                .mockMaker(maker)
                .spiedInstance(new Till())
                .defaultAnswer(Answers.CALLS_REAL_METHODS)));
    gives("self.cash = 60; reserve", "20");
    refuses("combination");
  }

  @Test
  void aSpyOfAListIsAnArray() {
    List<Integer> sizes = spy(new ArrayList<>(List.of(3, 1)));
    bind("sizes", sizes);
    gives("sizes << 2; sizes.sort.to_a", "[1, 2, 3]");
    assertThat(sizes).containsExactly(3, 1, 2);
  }
}
