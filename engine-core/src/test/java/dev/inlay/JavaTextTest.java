package dev.inlay;

import static dev.inlay.Examples.bind;

import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.ImmutableMultiset;
import dev.inlay.policy.Export;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.Hidden;
import dev.inlay.policy.HostAccess;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Java objects in {@code to_s}, {@code inspect} and JSON. */
class JavaTextTest {
  public record Login(@Export String name, @Hidden String token) {}

  public record Visit(Login login, List<Login> others, double share, char grade) {}

  public record Price(BigDecimal netAmount, LocalDate from, Tier tier, Optional<String> note) {}

  public record Point(int x, int y) {
    @Override
    public String toString() {
      return "(" + x + ", " + y + ")";
    }
  }

  public record Size(int width) {
    @Override
    public final String toString() {
      return width + "px";
    }
  }

  public record Card(String holder, @Hidden String pin) {
    @Override
    public String toString() {
      return holder + " " + pin;
    }
  }

  public record Masked(@Hidden String pin) {
    @Export
    @Override
    public String toString() {
      return "****";
    }
  }

  public enum Tier {
    GOLD;

    @Override
    public String toString() {
      return "Gold";
    }
  }

  @Extendable
  public static class User {
    @Hidden final String password = "s3cret";

    @Override
    public String toString() {
      return "User " + password;
    }
  }

  public static class Admin extends User {}

  public static class Careful extends User {
    @Export
    @Override
    public String toString() {
      return "a user";
    }
  }

  /** Its text shows nothing hidden, and only happens to contain a hidden field's name. */
  public static class Link {
    final Login login = new Login("Ann", "s3cret");

    @Override
    public String toString() {
      return "/reset?csrf_token=none&name=" + login.name();
    }
  }

  /** Prints as Lombok and IDEs do. */
  public static class Wrapper {
    private final Object held;

    Wrapper(Object held) {
      this.held = held;
    }

    @Override
    public String toString() {
      return "Wrapper(held=" + held + ")";
    }
  }

  public static class Rejection extends RuntimeException {
    @Hidden final String token = "s3cret";

    Rejection() {
      super("rejected");
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // As Lombok's @ToString does.
    public String toString() {
      return "Rejection(token=" + token + ")";
    }
  }

  public static class Gate {
    public void open() {
      throw new Rejection();
    }
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // Scripts append to it.
  private static Map<String, Object> objects() {
    Login login = new Login("Ann", "s3cret");
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    return bind(
        "login", login,
        "visit", new Visit(login, List.of(login), 0.5, 'A'),
        "price",
            new Price(
                new BigDecimal("1.50"), LocalDate.of(2026, 3, 1), Tier.GOLD, Optional.empty()),
        "point", new Point(1, 2),
        "size", new Size(3),
        "card", new Card("Ann", "s3cret"),
        "masked", new Masked("s3cret"),
        "user", new User(),
        "admin", new Admin(),
        "careful", new Careful(),
        "link", new Link(),
        "wrapper", new Wrapper(login),
        "multimap", ImmutableMultimap.of("ann", login),
        "bag", ImmutableMultiset.of("a", "a"),
        "gate", new Gate(),
        "User", User.class,
        "logins", new ArrayList<>(List.of(login)),
        "index", Map.of("ann", login),
        "maybe", Optional.of(login),
        "entry", Map.entry(login, new Point(1, 2)),
        "loop", loop,
        "text", new StringBuilder());
  }

  @TestFactory
  Stream<DynamicTest> aTextLeavesOutWhatIsHidden() {
    return Examples.of(
        Inlay.builder(),
        JavaTextTest::objects,
        """
        login.inspect     #=> "#<dev.inlay.JavaTextTest$Login…>"
        point.inspect     #=> "#<dev.inlay.JavaTextTest$Point…>"
        login.to_s        #=> "Login[name=Ann]"
        visit.to_s        #=> "Visit[login=Login[name=Ann], others=[Login[name=Ann]], share=0.5, grade=A]"
        price.to_s        #=> "Price[netAmount=1.50, from=2026-03-01, tier=Gold, note=Optional.empty]"
        point.to_s        #=> "(1, 2)"
        size.to_s         #=> "3px"
        card.to_s         #=> "Card[holder=Ann]"
        masked.to_s       #=> "****"
        user.to_s == user.inspect    #=> true
        admin.to_s == admin.inspect  #=> true
        careful.to_s      #=> "a user"
        [wrapper.to_s, multimap.to_s].grep(/s3cret/)  #=> []
        bag.toString      #=> "[a x 2]"
        link.to_s         #=> "/reset?csrf_token=none&name=Ann"
        Class.new(User).new.to_s.include?('s3cret')      #=> false
        Class.new(User).new.toString.include?('s3cret')  #=> false
        Class.new(User) { def to_s = super }.new.to_s.include?('s3cret')  #=> false
        text.append(Class.new(User).new).to_s.include?('s3cret')          #=> false
        Class.new(User) { def to_s = 'mine' }.new.then { text.append(it).to_s }  #=> "mine"
        begin; gate.open; rescue => e; [e.message, e.to_s, e.inspect, e.full_message, e.toString].grep(/s3cret/); end  #=> []
        """);
  }

  @TestFactory
  Stream<DynamicTest> theJdksContainersPrintAsTheScriptWould() {
    return Examples.of(
        Inlay.builder(),
        JavaTextTest::objects,
        """
        logins.toString                 #=> "[Login[name=Ann]]"
        logins.sub_list(0, 1).toString  #=> "[Login[name=Ann]]"
        index.toString                  #=> "{ann=Login[name=Ann]}"
        maybe.to_s                      #=> "Optional[Login[name=Ann]]"
        entry.to_s                      #=> "Login[name=Ann]=(1, 2)"
        loop.toString                   #=> "[(this Collection)]"
        text.append(login).append(1).to_s  #=> "Login[name=Ann]1"
        text.append(maybe).to_s       #=> "Optional[Login[name=Ann]]"
        text.append(Struct.new(:login).new(login)).to_s.include?('s3cret')  #=> false
        """);
  }

  @TestFactory
  Stream<DynamicTest> aRecordsJsonHasItsVisibleComponents() {
    return Examples.of(
        Inlay.builder(),
        JavaTextTest::objects,
        """
        require 'json'; JSON.parse(login.to_json)           #=> {"name" => "Ann"}
        require 'json'; JSON.parse(JSON.generate(index))    #=> {"ann" => {"name" => "Ann"}}
        require 'json'; JSON.parse(JSON.pretty_generate([point]))  #=> [{"x" => 1, "y" => 2}]
        require 'json'; JSON.parse(visit.to_json)           #=> {"login" => {"name" => "Ann"}, "others" => [{"name" => "Ann"}], "share" => 0.5, "grade" => "A"}
        require 'json'; JSON.parse(masked.to_json)          #=> {}
        """);
  }

  @TestFactory
  Stream<DynamicTest> aTextLeavesOutWhatIsNotExported() {
    return Examples.of(
        Inlay.builder().hostAccess(HostAccess.EXPORTED),
        JavaTextTest::objects,
        """
        login.to_s      #=> "Login[name=Ann]"
        point.to_s      #=> "Point[]"
        careful.to_s    #=> "a user"
        link.to_s == link.inspect  #=> true
        logins.toString #=> "[Login[name=Ann]]"
        require 'json'; point.to_json  #=> "{}"
        """);
  }
}
