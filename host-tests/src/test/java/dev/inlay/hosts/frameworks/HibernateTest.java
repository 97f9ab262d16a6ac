package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.InlayBuilder;
import dev.inlay.hosts.frameworks.shop.CardPayment;
import dev.inlay.hosts.frameworks.shop.Customer;
import dev.inlay.hosts.frameworks.shop.Line;
import dev.inlay.hosts.frameworks.shop.Payment;
import dev.inlay.hosts.frameworks.shop.Purchase;
import dev.inlay.hosts.frameworks.shop.Vault;
import dev.inlay.policy.HostAccess;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.collection.spi.PersistentBag;
import org.hibernate.collection.spi.PersistentList;
import org.hibernate.proxy.HibernateProxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Scripts get lazy proxies and persistent collections as the model, without the session. */
class HibernateTest extends ScriptChecks {
  private static final String READ_VAULT =
      ".create_native_query('select code from Vault').single_result";
  private static SessionFactory database;

  private Session session;
  private Purchase order;

  public record Repository(EntityManager entityManager) {}

  @BeforeAll
  static void fillDatabase() {
    database =
        Databases.create(
            "shop",
            Customer.class,
            Payment.class,
            CardPayment.class,
            Line.class,
            Purchase.class,
            Vault.class);
    database.inTransaction(
        setup -> List.of(Purchase.sample(), new Vault()).forEach(setup::persist));
  }

  @AfterAll
  static void closeDatabase() {
    database.close();
  }

  @BeforeEach
  void begin() {
    session = database.openSession();
    session.beginTransaction();
    flushAndReload();
  }

  @AfterEach
  void rollBack() {
    session.getTransaction().rollback();
    session.close();
  }

  private void flushAndReload() {
    session.flush();
    session.clear();
    order = session.find(Purchase.class, 1L);
    bind("order", order);
  }

  @Test
  void aLazyProxyLoadsOnItsFirstUse() {
    assertThat(order.getCustomer()).isInstanceOf(HibernateProxy.class);
    assertThat(eval("order.customer")).isSameAs(order.getCustomer());
    assertThat(Hibernate.isInitialized(order.getCustomer())).isFalse();
    gives("order.customer.name", "\"Acme\"");
    gives("order.customer in {name: 'Acme'}", "true");
    gives("order.customer.name = 'Bolt'", "\"Bolt\"");
    flushAndReload();
    assertThat(order.getCustomer().getName()).isEqualTo("Bolt");
  }

  @Test
  void aDetachedProxyRaisesHibernatesError() {
    session.clear();
    shows("begin; order.customer.name; rescue => e; e.class; end", "LazyInitializationException");
    shows(
        "begin; order.lines.map(&:quantity); rescue => e; e.class; end",
        "LazyInitializationException");
    bindSelf(order.getCustomer());
    fails("bonus");
  }

  @Test
  void aProxysOwnMembersAreWithheld() {
    refuses(
        "order.customer.hibernate_lazy_initializer.session" + READ_VAULT,
        "order.customer.getHibernateLazyInitializer",
        "order.customer.send(:hibernate_lazy_initializer)",
        "order.customer.method(:hibernate_lazy_initializer)",
        "order.customer.extract_lazy_initializer",
        "order.customer.as_hibernate_proxy",
        "order.customer.write_replace",
        "order.customer.send('$$_hibernate_set_interceptor', nil)");
    gives("order.customer.methods.grep(/hibernate|lazy|replace/i)", "[]");
    revealsNothing(
        "order.customer in {hibernate_lazy_initializer: {session:}} and session" + READ_VAULT);
    gives("order.customer.name", "\"Acme\"");
  }

  @Test
  void marksHoldThroughAProxy() {
    refuses(
        "order.customer.password", "order.customer.password = 'x'", "order.customer.credit_report");
    revealsNothing("order.customer in {password:}; password");
    shows("order.customer.to_s", "#<");
    revealsNothing(
        "order.customer.toString",
        "\"#{order.customer}\"",
        "[order.customer].join",
        "order.customer.inspect");
    gives("order.first_line.to_s", "\"line of 5\"");
  }

  @Test
  void membersThatAreNotPublicRunOnTheTarget() {
    refuses(
        "order.customer.bonus",
        "order.customer.send(:bonus)",
        "order.customer.tier",
        "order.customer.rank");
    bindSelf(order.getCustomer());
    gives("bonus", "42");
    gives("[name, tier, rank, send(:bonus), method(:bonus).call]", "[\"Acme\", 2, 3, 42, 42]");
    refuses("hibernate_lazy_initializer", "password");
  }

  @Test
  void aFinalMethodNeverReadsTheEmptyShell() {
    givesOrIsRefused("order.customer.next_level", "22");
  }

  @Test
  void aPublicFieldIsNeverTheEmptyShells() {
    givesOrIsRefused("order.customer.city", "\"Oslo\"");
    Object city = eval("begin; order.customer.city = 'Rome'; rescue NameError; 'Oslo'; end");
    flushAndReload();
    assertThat(Hibernate.unproxy(order.getCustomer(), Customer.class).city).isEqualTo(city);
  }

  @Test
  void aProxyOfASuperclassActsAsItsTarget() {
    assertThat(order.getPayment()).isNotInstanceOf(CardPayment.class);
    gives("order.payment.kind", "\"card\"");
    givesOrIsRefused("order.payment.network", "\"visa\"");
    bindSelf(order.getPayment());
    gives("fee", "7");
  }

  @Test
  void marksOnASubclassHoldThroughAProxyOfItsSuperclass() {
    refuses("order.payment.reference");
    flushAndReload();
    revealsNothing("order.payment.to_s", "order.payment.toString");
  }

  @Test
  void aCollectionsOwnMembersAreWithheld() {
    for (String collection : List.of("lines", "steps", "sizes", "tags", "fees")) {
      for (String member :
          List.of(
              "session" + READ_VAULT,
              "getSession",
              "owner",
              "role",
              "stored_snapshot",
              "clear_dirty",
              "send(:session)")) {
        refuses("order." + collection + "." + member);
      }
      gives("order." + collection + ".respond_to?(:session)", "false");
    }
  }

  @Test
  void aPatternReopensThem() {
    configure(builder -> builder.allowMembers("org.hibernate.collection.spi.*"));
    gives("order.lines.role.end_with?('.lines')", "true");
    refuses("order.customer.hibernate_lazy_initializer");
  }

  @Test
  void aBagReadsAsAnArray() {
    assertThat(order.getLines()).isInstanceOf(PersistentBag.class);
    gives("order.lines.map(&:quantity)", "[5, 2, 9]");
    gives("order.lines.entries.map(&:quantity)", "[5, 2, 9]");
    gives("[order.lines.size, order.lines.empty?, order.lines[-1].quantity]", "[3, false, 9]");
    gives("order.lines.sort { |a, b| a.quantity <=> b.quantity }.map(&:quantity)", "[2, 5, 9]");
    gives("order.lines.to_a.map(&:quantity)", "[5, 2, 9]");
    gives("order.lines.is_a?(Array)", "true");
    gives("order.lines in [{quantity: 5}, *]", "true");
    assertThat(session.isDirty()).isFalse();
  }

  @Test
  void aBagsChangesAreFlushed() {
    gives("order.lines.reject! { it.quantity < 3 }.size", "2");
    gives("order.lines.each { it.quantity += 1 }.size", "2");
    flushAndReload();
    assertThat(order.getLines()).extracting(Line::getQuantity).containsExactly(6, 10);
    assertThat(session.find(Line.class, 2L)).isNull();
  }

  @Test
  void aListReadsAsAnArray() {
    assertThat(order.getSteps()).isInstanceOf(PersistentList.class);
    gives("order.steps.sort.to_a", "[\"pick\", \"send\", \"wrap\"]");
    gives("[order.steps == %w[pick wrap send], %w[pick wrap send] == order.steps]", "[true, true]");
    gives(
        "[order.steps[3], order.steps[1..].to_a, order.steps.index('send')]",
        "[nil, [\"wrap\", \"send\"], 2]");
    gives("require 'json'; order.steps.to_json", "\"[\\\"pick\\\",\\\"wrap\\\",\\\"send\\\"]\"");
    assertThat(session.isDirty()).isFalse();
  }

  @Test
  void aListsChangesAreFlushed() {
    eval("order.steps << 'bill'; order.steps.delete('wrap'); order.steps.sort!");
    flushAndReload();
    assertThat(order.getSteps()).containsExactly("bill", "pick", "send");
    eval("order.steps.map!.with_index { |step, index| \"#{index} #{step}\" }");
    flushAndReload();
    assertThat(order.getSteps()).containsExactly("0 bill", "1 pick", "2 send");
    eval("order.steps[0] = 'pay'; order.steps.pop; order.steps.unshift('ask')");
    flushAndReload();
    assertThat(order.getSteps()).containsExactly("ask", "pay", "1 pick");
  }

  @Test
  void theGettersTypeDecidesWhatAnEmptyCollectionStores() {
    eval(
        "order.weights << 2; order.sizes.clear; order.sizes << 44; order.fees.clear; order.fees[:tax] = 1");
    flushAndReload();
    assertThat(order.getWeights()).containsExactly(2.0);
    assertThat(order.getSizes()).containsExactly(44);
    assertThat(Map.copyOf(order.getFees())).isEqualTo(Map.of("tax", 1));
  }

  @Test
  void aSetIsASet() {
    gives(
        "[order.sizes.include?(38), order.sizes.contains(40), order.sizes.include?(39)]",
        "[true, true, false]");
    gives("[order.sizes == Set[38, 40], order.sizes.is_a?(Set)]", "[true, true]");
    gives("order.tags.to_a", "[\"gift\", \"rush\"]");
    assertThat(session.isDirty()).isFalse();
    eval("order.sizes << 42 << 38; order.sizes.delete(40); order.tags.select! { it == 'rush' }");
    flushAndReload();
    assertThat(order.getSizes()).containsExactlyInAnyOrder(38, 42);
    assertThat(order.getTags()).containsExactly("rush");
  }

  @Test
  void aMapIsAHash() {
    gives(
        "[order.fees[:post], order.fees.fetch('tax', 0), order.fees.key?(:post)]", "[4, 0, true]");
    gives("order.fees.merge('tax' => 1).to_a", "[[\"post\", 4], [\"tax\", 1]]");
    gives("order.fees.entries", "[[\"post\", 4]]");
    gives("order.fees in {post: 4}", "true");
    assertThat(session.isDirty()).isFalse();
    eval("order.fees[:post] += 1; order.fees.merge!('tax' => 2, 'tip' => 0)");
    flushAndReload();
    eval("order.fees.delete_if { |_, fee| fee.zero? }");
    flushAndReload();
    eval("order.fees.transform_values! { it * 10 }");
    flushAndReload();
    assertThat(Map.copyOf(order.getFees())).isEqualTo(Map.of("post", 50, "tax", 20));
  }

  @Test
  void underExportedTheMarksAloneCount() {
    offerExportedOnly();
    gives("order.customer.name", "\"Acme\"");
    gives(
        "[order.lines.sum(&:quantity), order.sizes.include?(38), order.fees[:post]]",
        "[16, true, 4]");
    refuses("order.customer.name = 'x'", "order.steps", "order.lines.session" + READ_VAULT);
    assertThat(session.isDirty()).isFalse();
  }

  @Test
  void aPatternOnTheModelOpensNoneOfHibernate() {
    configure(
        builder ->
            builder
                .hostAccess(HostAccess.EXPORTED)
                .allowMembers(Customer.class.getPackageName() + ".*"));
    gives("[order.payment.kind, order.steps.first]", "[\"card\", \"pick\"]");
    refuses(
        "order.customer.hibernate_lazy_initializer.session" + READ_VAULT,
        "order.steps.session" + READ_VAULT,
        "order.customer.password");
  }

  @Test
  void aDeniedMemberIsDeniedOnTheProxy() {
    configure(builder -> builder.denyMembers(Customer.class.getName() + "#name"));
    refuses("order.customer.name", "order.customer.name = 'x'");
    assertThat(Hibernate.isInitialized(order.getCustomer())).isFalse();
  }

  @Test
  void readOnlyScriptsLeaveNothingToFlush() {
    configure(InlayBuilder::readOnly);
    gives("order.lines.sort_by(&:quantity).map(&:quantity)", "[2, 5, 9]");
    raises(
        "FrozenError",
        "order.customer.name = 'x'",
        "order.lines[0].quantity = 1",
        "order.lines.clear",
        "order.steps.sort!",
        "order.steps.add('x')",
        "order.steps.sub_list(0, 1).clear",
        "order.sizes << 1",
        "order.tags.head_set('z').clear",
        "order.fees[:post] = 0",
        "order.fees.key_set.clear",
        "order.fees.entry_set.first.set_value(0)",
        "order.steps.iterator.tap(&:next).remove");
    assertThat(session.isDirty()).isFalse();
  }

  @Test
  void anEntityManagerThatTheHostOffersIsUsable() {
    bind("repository", new Repository(session));
    gives("repository.entity_manager.create_query('select count(*) from Line').single_result", "3");
    startEngine();
    bind("em", session);
    bind("Line", Line.class);
    gives("em.find(Line, 3).quantity", "9");
    gives(
        "em.create_query('from Line where quantity > :least order by id').set_parameter('least', 4).result_list.map(&:quantity)",
        "[5, 9]");
    refuses("order.lines.session" + READ_VAULT);
  }

  @Test
  void aProxyIsAKindOfItsEntity() {
    bind("Customer", Customer.class);
    gives(
        "[order.customer.is_a?(Customer), (order.customer in Customer(name: 'Acme'))]",
        "[true, true]");
    gives("order.first_line.quantity = 6; order.lines.first.quantity", "6");
    gives(
        "[order.lines.include?(order.first_line), order.lines.index(order.first_line)]",
        "[true, 0]");
  }
}
