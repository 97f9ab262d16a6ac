package dev.inlay;

import static dev.inlay.Examples.bind;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.backoffice.Safe;
import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import dev.inlay.policy.HostAccess;
import java.io.File;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code inlay.host.allow} and {@code inlay.host.deny}. */
@SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
class MemberPatternsTest {
  private static final String HERE = "dev.inlay.MemberPatternsTest";

  @Retention(RetentionPolicy.RUNTIME)
  @interface Marked {}

  @interface Unkept {}

  public interface Priced {
    int getNetTotal();
  }

  public static class Entity {
    public int getId() {
      return 1;
    }
  }

  public static class Order extends Entity implements Priced {
    public static final int LIMIT = 5;
    public String note = "fragile";
    @Marked private int cost = 3;
    private int netTotal = 40;

    @Override
    public int getNetTotal() {
      return netTotal;
    }

    public void setNetTotal(int netTotal) {
      this.netTotal = netTotal;
    }

    public int getCost() {
      return cost;
    }

    public void setCost(int cost) {
      this.cost = cost;
    }

    @Export
    public boolean isPaid() {
      return true;
    }

    public String ship(String carrier) {
      return carrier;
    }

    public String ship() {
      return "post";
    }

    @Hidden
    public int getMargin() {
      return 12;
    }

    private int audit() {
      return 0;
    }

    public File getReceipt() {
      return new File("receipt.txt");
    }
  }

  public static class RushOrder extends Order {
    @Override
    public int getNetTotal() {
      return 50;
    }

    public int getFee() {
      return 10;
    }
  }

  public record Line(@Marked String sku, int quantity) {}

  public enum Plan {
    FREE,
    STAFF
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // Scripts change it.
  private static Map<String, Object> model() {
    return bind(
        "order", new Order(),
        "rush", new RushOrder(),
        "entity", new Entity(),
        "line", new Line("A", 2),
        "safe", new Safe(() -> "1234"),
        "names", new ArrayList<>(List.of("a")),
        "text", new StringBuilder("a"),
        "day", LocalDate.of(2026, 3, 1),
        "Order", Order.class,
        "Plan", Plan.class);
  }

  private static Stream<DynamicTest> allowing(String patterns, String table) {
    InlayBuilder builder = Inlay.builder().hostAccess(HostAccess.EXPORTED);
    return Examples.of(builder.allowMembers(expand(patterns)), MemberPatternsTest::model, table);
  }

  private static Stream<DynamicTest> denying(String patterns, String table) {
    return Examples.of(
        Inlay.builder().denyMembers(expand(patterns)), MemberPatternsTest::model, table);
  }

  private static String[] expand(String patterns) {
    return patterns.replace("~", HERE).split(" ", -1);
  }

  @TestFactory
  Stream<DynamicTest> aClassCoversWhatItDeclares() {
    return allowing(
        "~.Order",
        """
        [order.net_total, order.note, order.ship, Order::LIMIT, Order.new.cost]  #=> [40, "fragile", "post", 5, 3]
        order.net_total = 1; order.net_total  #=> 1
        rush.net_total       #=> 50
        rush.fee             #=> raises NoMethodError
        order.id             #=> raises NoMethodError
        order.margin         #=> raises NoMethodError
        order.send(:audit)   #=> raises NoMethodError
        """);
  }

  @TestFactory
  Stream<DynamicTest> aPackageCoversNeitherItsSubpackagesNorTheJdksCapabilities() {
    return allowing(
        "dev.inlay.* java.io.* java.io.File#exists java.lang.Object java.lang.Class",
        """
        [order.id, rush.fee, line.sku]  #=> [1, 10, "A"]
        safe.access_code                #=> raises NoMethodError
        order.receipt.exists            #=> raises NoMethodError
        order.get_class                 #=> raises NoMethodError
        java.io.File.new('receipt.txt') #=> raises NameError
        """);
  }

  @TestFactory
  Stream<DynamicTest> aMemberIsAllowedAsExportWould() {
    return allowing(
        "~$Priced#net_total ~$Order#ship ~$Order#id @~.Marked",
        """
        [order.net_total, rush.net_total, order.ship, order.ship('van')]  #=> [40, 50, "post", "van"]
        order.net_total = 1   #=> raises NoMethodError
        [order.id, rush.id]   #=> [1, 1]
        entity.id             #=> raises NoMethodError
        order.cost            #=> 3
        order.cost = 1        #=> raises NoMethodError
        line.to_h             #=> {sku: "A"}
        """);
  }

  @TestFactory
  Stream<DynamicTest> aSetterIsAllowedByItsJavaName() {
    return allowing(
        "~.Order#setCost",
        """
        order.cost = 1  #=> 1
        order.cost      #=> raises NoMethodError
        """);
  }

  @TestFactory
  Stream<DynamicTest> aMemberIsDeniedAsHiddenWould() {
    return denying(
        "~.Order#netTotal ~.Order#note ~.Order#paid ~.Order#LIMIT ~.Order#id ~.Plan#STAFF @~.Marked",
        """
        order.net_total         #=> raises NoMethodError
        order.net_total = 1     #=> raises NoMethodError
        rush.getNetTotal        #=> raises NoMethodError
        order.note              #=> raises NoMethodError
        order.note = 'x'        #=> raises NoMethodError
        order.paid?             #=> raises NoMethodError
        order.cost = 1          #=> raises NoMethodError
        Order::LIMIT            #=> raises NameError
        [entity.id, (order.id rescue :refused), order.ship]  #=> [1, :refused, "post"]
        line.to_s               #=> "Line[quantity=2]"
        Plan.values.map(&:name) #=> ["FREE"]
        """);
  }

  @TestFactory
  Stream<DynamicTest> aDeniedSetterLeavesTheGetter() {
    return denying(
        "~.Order#setNetTotal",
        """
        order.net_total      #=> 40
        order.net_total = 1  #=> raises NoMethodError
        """);
  }

  @TestFactory
  Stream<DynamicTest> theJdksMembersCanBeDenied() {
    return denying(
        "java.util.List#clear java.lang.StringBuilder#reverse java.time.LocalDate#plusDays",
        """
        names.clear            #=> raises NoMethodError
        names.sub_list(0, 1).clear  #=> raises NoMethodError
        text.reverse           #=> raises NoMethodError
        day.plus_days(1)       #=> raises NoMethodError
        [names.size, [1].clear, day.plus_weeks(1).day]  #=> [1, [], 8]
        """);
  }

  @TestFactory
  Stream<DynamicTest> denyWinsOverEverything() {
    return Examples.of(
        Inlay.builder()
            .hostAccess(HostAccess.ALL)
            .allowMembers(expand("~.Order#paid ~.RushOrder"))
            .denyMembers(expand("~.Order")),
        MemberPatternsTest::model,
        """
        order.paid?          #=> raises NoMethodError
        rush.net_total       #=> raises NoMethodError
        Order.new            #=> raises NoMethodError
        [order.id, rush.fee] #=> [1, 10]
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "~.Ordr, cannot be found",
    "~.Ordr#cost, cannot be found",
    "~.Order#cots, names no",
    "~.Order#, names no",
    "~.Order#getCost(), names no",
    "~.Order#cost#id, names no",
    "~.Entity#cost, names no",
    "~.Order.cost, cannot be found",
    "'#cost', cannot be found",
    "*, cannot be found",
    "dev.inlay, cannot be found",
    "dev.inlay.**, cannot be found",
    "dev.*.model.*, not a package",
    "~.Order.*, not a package",
    "@, cannot be found",
    "@~.Markd, cannot be found",
    "@~.Order, not an annotation",
    "@~.Unkept, run time"
  })
  void aPatternThatNamesNothingIsAnError(String pattern, String problem) {
    String[] patterns = expand(pattern);
    assertThatThrownBy(() -> Inlay.builder().allowMembers(patterns).build())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("inlay.host.allow", patterns[0], problem);
    assertThatThrownBy(() -> Inlay.builder().denyMembers(patterns).build())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("inlay.host.deny", patterns[0], problem);
  }
}
