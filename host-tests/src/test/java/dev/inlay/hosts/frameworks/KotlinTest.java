package dev.inlay.hosts.frameworks;

import static dev.inlay.hosts.frameworks.Withheld.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.InlayBuilder;
import dev.inlay.hosts.kotlin.Account;
import dev.inlay.hosts.kotlin.Basket;
import dev.inlay.hosts.kotlin.InternalsKt;
import dev.inlay.hosts.kotlin.Offer;
import dev.inlay.hosts.kotlin.Point;
import dev.inlay.hosts.kotlin.Safe;
import dev.inlay.hosts.kotlin.Taxes;
import dev.inlay.hosts.kotlin.Team;
import dev.inlay.hosts.kotlin.Token;
import dev.inlay.hosts.kotlin.Wallet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Scripts see Kotlin's classes as other Kotlin modules do, less what is hidden. */
class KotlinTest extends ScriptChecks {
  private final Account account = new Account("guest", SECRET, 3);
  private final Basket basket = new Basket();
  private final Safe safe = new Safe(Withheld.RAN);

  @BeforeEach
  void bindModel() {
    bind("account", account);
    bind("basket", basket);
    bind("safe", safe);
    bind("point", new Point(1, 2));
    bind("token", new Token("api", SECRET));
  }

  @Test
  void aDataClassWorks() {
    gives("[point.x, point.component2, point.to_s]", "[1, 2, \"Point(x=1, y=2)\"]");
    gives("[point.copy(1, 2) == point, point.copy(5, 2).x]", "[true, 5]");
    gives("point in {x: 1, y: 2}", "true");
    gives("account.active = false; [account.active?, account.component1]", "[false, \"guest\"]");
    gives("basket.total { it * 2 }", "12");
  }

  @Test
  void aHiddenPropertyHasNoAccessors() {
    refuses(
        "account.password",
        "account.password = 'x'",
        "account.component2",
        "account.admin?",
        "account.admin = true");
    assertThat(account.getPassword()).isEqualTo(SECRET);
    assertThat(account.isAdmin()).isFalse();
  }

  @Test
  void aHiddenGetterCoversItsComponent() {
    refuses("token.value", "token.component2");
    revealsNothing("token.to_s");
  }

  @Test
  void aCopyRevealsNoHiddenProperty() {
    bind("Account", Account.class);
    refuses("Account.send('copy$default', account, nil, nil, 0, 7, nil)");
    revealsNothing("account.copy('root', '" + SECRET + "', 1).to_s");
  }

  @Test
  void textLeavesOutHiddenProperties() {
    bind("team", new Team("ops", account));
    shows("account.to_s", "#<");
    revealsNothing("account.toString", "team.to_s");
  }

  @Test
  void aDeniedPropertyCoversItsComponent() {
    configure(builder -> builder.denyMembers(Point.class.getName() + "#y"));
    gives("point.component1", "1");
    refuses("point.y", "point.component2");
  }

  @Test
  void anExportedPropertyOffersItsGetterAlone() {
    offerExportedOnly();
    Offer offer = new Offer(10, 6);
    bind("offer", offer);
    gives("offer.price", "10");
    refuses("offer.price = 1", "offer.cost", "offer.component2", "offer.copy(1, 1)");
    assertThat(offer.getPrice()).isEqualTo(10);
  }

  @Test
  void internalMembersArePrivate() {
    gives("safe.limit", "5");
    refuses(
        "safe.unlock",
        "safe.send('unlock$inlay_host_tests')",
        "safe.force_open",
        "safe.reset",
        "safe.limit = 9",
        "safe.code",
        "safe.code = 0",
        "account.risk");
    gives("(safe.methods + account.methods).grep(/[$]/)", "[]");
  }

  @Test
  void internalConstructorsAndStaticMembersArePrivate() {
    bind("Safe", Safe.class);
    bind("Top", InternalsKt.class);
    bind("Taxes", Taxes.class);
    bind("ran", Withheld.RAN);
    gives("[Safe.new(ran).limit, Safe::MAKER, Top.counter, Top::RATE]", "[5, \"Acme\", 17, 15]");
    gives("Top.describe(1)", "\"int 1\"");
    gives("Taxes.vat", "19");
    fails("Safe.new(ran, 1)");
    refuses(
        "Safe::MASTER_CODE",
        "Top.inner_top_level",
        "Top.inner_counter",
        "Top::INNER_RATE",
        "Taxes.inner_rebate");
  }

  @Test
  void aScriptInsideCallsThem() {
    bindSelf(safe);
    Withheld.RAN.clear();
    eval("force_open; reset");
    assertThat(Withheld.RAN).containsExactly("forceOpen", "reset");
  }

  @Test
  void readOnlyListsReadAsArrays() {
    gives("[basket.fixed.sort.to_a, basket.built.sum, basket.none.first]", "[[1, 2, 3], 6, nil]");
    gives("[basket.none == [], basket.built == [3, 1, 2], basket.rates[:vat]]", "[true, true, 19]");
    gives("basket.rates.merge('tip' => 5).keys.to_a", "[\"vat\", \"tip\"]");
    gives("[basket.rates.entries, basket.rates.keys.to_a]", "[[[\"vat\", 19]], [\"vat\"]]");
    fails("basket.fixed << 4", "basket.none << 4", "basket.built.sort!", "basket.rates[:vat] = 0");
    assertThat(List.of(basket.getFixed(), basket.getBuilt())).containsOnly(List.of(3, 1, 2));
  }

  @Test
  void mutableCollectionsStoreTheirDeclaredTypes() {
    eval("basket.weights << 2; basket.sizes << 1 << 2; basket.queue.push(4).shift");
    assertThat(basket.getWeights()).containsExactly(2.0);
    assertThat(basket.getSizes()).containsExactly(1, 2);
    assertThat(basket.getQueue()).containsExactly(1, 2, 4);
    gives("[basket.queue.first, basket.queue.last(2).to_a]", "[1, [2, 4]]");
  }

  @Test
  void readOnlyCoversKotlinsOwnMutators() {
    configure(InlayBuilder::readOnly);
    raises(
        "FrozenError",
        "account.active = false",
        "basket.fixed[0] = 9",
        "basket.queue << 4",
        "basket.queue.add_first(4)",
        "basket.queue.remove_last_or_null");
    gives("basket.queue.to_a", "[3, 1, 2]");
  }

  @Test
  void aMarkFindsAccessorsThatKotlinNamesDifferently() {
    bind("wallet", new Wallet());
    gives("wallet.owner", "\"guest\"");
    refuses("wallet.seed", "wallet.phrase", "wallet.recovery_words");
    gives("wallet.methods.grep(/balance/i)", "[]");
  }
}
