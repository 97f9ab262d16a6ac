package dev.inlay;

import static dev.inlay.Examples.bind;

import dev.inlay.policy.Export;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.Hidden;
import dev.inlay.policy.HostAccess;
import java.lang.reflect.Proxy;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Which members a {@code @Hidden} or an {@code @Export} covers. */
@SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
class MemberMarksTest {
  public interface Keyed<T> {
    @Hidden
    String key(T purpose);

    default String kind() {
      return "keyed";
    }
  }

  public interface TextKeyed extends Keyed<String> {
    @Override
    String key(String purpose);
  }

  public static class KeyStore {
    public String key(String purpose) {
      return "key";
    }

    public String key(long slot) {
      return "slot";
    }
  }

  public static class Device extends KeyStore implements Keyed<String> {}

  public abstract static class NumberKeyed<N extends Number> implements Keyed<N> {
    @Override
    public String key(N purpose) {
      return "number";
    }
  }

  public static class LongKeyed extends NumberKeyed<Long> {
    @Override
    public String key(Long purpose) {
      return "long";
    }

    public String key(String purpose) {
      return "text";
    }
  }

  public static class ArrayKeyed implements Keyed<List<String>[]> {
    @Override
    public String key(List<String>[] purposes) {
      return "array";
    }
  }

  public static class Outer<T> {
    public class Inner {
      @Hidden
      public String key(T purpose) {
        return "outer";
      }
    }
  }

  public static class TextOuter extends Outer<String> {
    public class TextInner extends Inner {
      @Override
      public String key(String purpose) {
        return "inner";
      }
    }
  }

  public static class Parent {
    @Hidden
    public static String version() {
      return "parent";
    }

    @Hidden
    private String note() {
      return "parent";
    }

    @Hidden
    public Object copy() {
      return "parent";
    }
  }

  public static class Child extends Parent {
    public static String version() {
      return "child";
    }

    public String note() {
      return "child";
    }

    @Override
    public String copy() {
      return "child";
    }
  }

  @TestFactory
  Stream<DynamicTest> hiddenFollowsOverriding() {
    Object proxy =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {TextKeyed.class},
            (self, method, arguments) -> method.getName().equals("hashCode") ? 1 : "keyed");
    return Examples.of(
        Inlay.builder(),
        () ->
            bind(
                "store", new KeyStore(),
                "device", new Device(),
                "closure", (TextKeyed) purpose -> "key",
                "proxy", proxy,
                "longs", new LongKeyed(),
                "arrays", new ArrayKeyed(),
                "inner", new TextOuter().new TextInner(),
                "child", new Child(),
                "Parent", Parent.class,
                "Child", Child.class),
        """
        store.key('tls')                #=> "key"
        device.key('tls')               #=> raises TypeError
        device.key(1)                   #=> "slot"
        store.method(:key).unbind.bind_call(device, 'tls')  #=> raises …
        device.java_send(:key, [:string], 'tls')            #=> raises NameError
        device.java_send(:key, [:object], 'tls')            #=> raises NameError
        [store, store, device].map { it.key('tls') rescue :refused }  #=> ["key", "key", :refused]
        [closure.kind, proxy.kind]      #=> ["keyed", "keyed"]
        closure.key('tls')              #=> raises NoMethodError
        proxy.key('tls')                #=> raises NoMethodError
        longs.key(1)                    #=> raises TypeError
        longs.key(1.5)                  #=> raises TypeError
        longs.key('tls')                #=> "text"
        arrays.key([])                  #=> raises NoMethodError
        inner.key('tls')                #=> raises NoMethodError
        child.copy                      #=> raises NoMethodError
        child.note                      #=> "child"
        Child.version                   #=> "child"
        Parent.version                  #=> raises NoMethodError
        """);
  }

  static class Stored {
    public String rawRow() {
      return "row";
    }
  }

  /** javac gives it a public bridge for {@code rawRow}. */
  @Export
  public static class Invoice extends Stored {
    public int total() {
      return 40;
    }
  }

  public interface Finder<K> {
    @Export
    String find(K key);
  }

  public static class Catalog implements Finder<Long> {
    @Override
    public String find(Long id) {
      return "item " + id;
    }

    public String find(String query) {
      return "all";
    }
  }

  public static class Release {
    @Export
    public static String version() {
      return "1";
    }
  }

  public static class Preview extends Release {
    public static String version() {
      return "2";
    }
  }

  public static class Build {
    @Export public String name = "nightly";
    @Export private int number = 8;
    @Export private boolean green = true;
    @Export private String log = "log";

    public int getNumber() {
      return number;
    }

    public void setNumber(int number) {
      this.number = number;
    }

    public boolean isGreen() {
      return green;
    }

    String getLog() {
      return log;
    }

    /** An action that only shares a field's name. */
    public void log() {
      log = "";
    }
  }

  public record Member(@Export String name, String address) {}

  @TestFactory
  Stream<DynamicTest> exportFollowsOverridingAndOffersAFieldsGetterAlone() {
    return Examples.of(
        Inlay.builder().hostAccess(HostAccess.EXPORTED),
        () ->
            bind(
                "invoice", new Invoice(),
                "catalog", new Catalog(),
                "closure", (Finder<String>) key -> "found " + key,
                "build", new Build(),
                "member", new Member("Ann", "Elm Street"),
                "Release", Release.class,
                "Preview", Preview.class),
        """
        invoice.total            #=> 40
        invoice.raw_row          #=> raises NoMethodError: …@Export…
        catalog.find(7)          #=> "item 7"
        catalog.find('all')      #=> raises TypeError
        closure.find('a')        #=> "found a"
        Release.version          #=> "1"
        Preview.version          #=> raises NoMethodError
        [build.name, build.number, build.green?]  #=> ["nightly", 8, true]
        build.number = 9         #=> raises NoMethodError
        build.set_number(9)      #=> raises NoMethodError
        build.log                #=> raises NoMethodError
        build.instance_eval { get_log }  #=> raises NameError
        member.name              #=> "Ann"
        member.address           #=> raises NoMethodError
        member.to_h              #=> {name: "Ann"}
        member in [_, _]         #=> raises NoMethodError
        member == member.itself  #=> true
        """);
  }

  public static class User {
    @Hidden private String password = "s3cret";
    @Hidden private boolean admin;
    @Hidden private boolean isLocked;
    @Hidden private String apiURL = "s3cret";
    @Hidden public String salt = "s3cret";
    @Hidden public static final String PEPPER = "s3cret";

    public User() {}

    @Hidden
    public User(String password) {
      this.password = password;
    }

    public String getPassword() {
      return password;
    }

    public void setPassword(String password) {
      this.password = password;
    }

    public String password() {
      return password;
    }

    public User password(String password) {
      return new User(password);
    }

    public User withPassword(String password) {
      return new User(password);
    }

    public String getPasswordHint() {
      return "a pet";
    }

    public boolean isAdmin() {
      return admin;
    }

    public boolean isLocked() {
      return isLocked;
    }

    public void setLocked(boolean locked) {
      isLocked = locked;
    }

    public String getApiURL() {
      return apiURL;
    }

    /** Another property than the constant of the same letters. */
    public String getPepper() {
      return "black";
    }
  }

  public static class Guest extends User {
    @Override
    public String getPassword() {
      return "s3cret";
    }
  }

  public record Login(String name, @Hidden String token, int visits) {}

  @TestFactory
  Stream<DynamicTest> hiddenOnAFieldCoversTheProperty() {
    return Examples.of(
        Inlay.builder(),
        () ->
            bind(
                "user", new User(),
                "guest", new Guest(),
                "login", new Login("Ann", "s3cret", 3),
                "User", User.class),
        """
        user.password               #=> raises NoMethodError
        user.password = 'x'         #=> raises NoMethodError
        user.setPassword('x')       #=> raises NoMethodError
        user.password('x')          #=> raises NoMethodError
        user.with_password('x')     #=> raises NoMethodError
        guest.password              #=> raises NoMethodError
        user.admin?                 #=> raises NoMethodError
        user.locked?                #=> raises NoMethodError
        user.locked = true          #=> raises NoMethodError
        user.getApiURL              #=> raises NoMethodError
        user.salt                   #=> raises NoMethodError
        user.salt = 'x'             #=> raises NoMethodError
        User::PEPPER                #=> raises NameError
        User.PEPPER                 #=> raises NoMethodError
        User.constants              #=> []
        User.new('x')               #=> raises ArgumentError
        User.new.password_hint      #=> "a pet"
        user.deconstruct_keys(nil)  #=> {password_hint: "a pet", pepper: "black"}
        login.to_h                  #=> {name: "Ann", visits: 3}
        login in {name: 'Ann'}      #=> true
        login in {token: _}         #=> false
        login in [_, 3]             #=> raises NoMethodError: …by name…
        login in [*, 3]             #=> raises NoMethodError
        """);
  }

  public enum Plan {
    FREE,
    @Hidden
    STAFF,
    PRO {
      @Override
      public int price() {
        return 9;
      }
    };

    public int price() {
      return 0;
    }
  }

  public static class Billing {
    public final Map<Plan, Integer> seats = new EnumMap<>(Plan.class);
    public final List<Plan> plans = new ArrayList<>();

    public String choose(Plan plan) {
      return plan.name();
    }

    public int all(List<Plan> plans) {
      return plans.size();
    }

    public Plan ask(Supplier<Plan> choice) {
      return choice.get();
    }
  }

  @TestFactory
  Stream<DynamicTest> aHiddenEnumConstantHasNoName() {
    return Examples.of(
        Inlay.builder(),
        () -> bind("Plan", Plan.class, "billing", new Billing(), "pro", Plan.PRO),
        """
        Plan.values.map(&:name)      #=> ["FREE", "PRO"]
        Plan.java_send(:values).size #=> 2
        Plan.constants               #=> [:FREE, :PRO]
        Plan::STAFF                  #=> raises NameError
        Plan.const_get(:STAFF)       #=> raises NameError
        Plan.STAFF                   #=> raises NoMethodError
        Plan.value_of('PRO').price   #=> 9
        Plan.value_of('STAFF')       #=> raises …No enum constant…
        Plan.value_of(Plan, 'STAFF') #=> raises …
        pro.class.value_of('STAFF')  #=> raises …
        billing.choose(:pro)         #=> "PRO"
        billing.choose(:staff)       #=> raises ArgumentError: …it has FREE, PRO…
        billing.choose('STAFF')      #=> raises ArgumentError
        billing.all([:free, :staff]) #=> raises ArgumentError
        billing.ask { :staff }       #=> raises ArgumentError
        billing.plans << :staff      #=> raises ArgumentError
        billing.seats[:staff] = 1    #=> raises ArgumentError
        :staff.to_java(Plan)         #=> raises ArgumentError
        [pro.pro?, pro.free?]        #=> [true, false]
        pro.staff?                   #=> raises NoMethodError
        """);
  }

  public static class Page extends AbstractList<String> {
    private final List<String> rows = new ArrayList<>(List.of("a", "b"));

    @Override
    public String get(int index) {
      return rows.get(index);
    }

    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public void add(int index, String row) {
      rows.add(index, row);
    }

    @Override
    public void clear() {
      rows.clear();
    }

    public String getQuery() {
      return "select";
    }
  }

  public static class Headers extends AbstractMap<String, String> {
    @Override
    public Set<Map.Entry<String, String>> entrySet() {
      return Map.of("host", "shop").entrySet();
    }

    @Override
    public String put(String name, String value) {
      return "stored";
    }
  }

  public static class Cursor implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("row").iterator();
    }
  }

  public static class OpenCursor extends Cursor {
    @Export
    @Override
    public Iterator<String> iterator() {
      return super.iterator();
    }
  }

  @TestFactory
  Stream<DynamicTest> underExportedACollectionNeedsNoMarkToBeRead() {
    return Examples.of(
        Inlay.builder().hostAccess(HostAccess.EXPORTED),
        () ->
            bind(
                "page", new Page(),
                "headers", new Headers(),
                "cursor", new Cursor(),
                "open", new OpenCursor(),
                "closure", (Iterable<String>) () -> List.of("row").iterator()),
        """
        [page[0], page.get(1), page.size, page.map(&:upcase)]  #=> ["a", "b", 2, ["A", "B"]]
        [headers[:host], headers.keys, headers.to_h]           #=> ["shop", ["host"], {"host" => "shop"}]
        page.query            #=> raises NoMethodError
        page.clear            #=> raises NoMethodError: …@Export…
        page << 'c'           #=> raises NoMethodError
        page.unshift('c')     #=> raises NoMethodError
        page.add(0, 'c')      #=> raises …
        headers['a'] = 'b'    #=> raises NoMethodError
        headers.put('a', 'b') #=> raises NoMethodError
        headers.put_all('a' => 'b')     #=> raises NoMethodError
        headers.put_if_absent('a', 'b') #=> raises NoMethodError
        cursor.to_a           #=> raises NoMethodError: …@Export…
        cursor.iterator       #=> raises NoMethodError
        open.to_a             #=> ["row"]
        closure.to_a          #=> ["row"]
        """);
  }

  @Extendable
  public static class Job {
    public Job() {}

    @Hidden
    public Job(String token) {}

    @Hidden
    public String token() {
      return "java";
    }

    public String owner() {
      return "java";
    }

    public String describe() {
      return token() + " " + owner();
    }
  }

  @TestFactory
  Stream<DynamicTest> aScriptsSubclassNeitherCallsNorOverridesWhatIsHiddenOrDenied() {
    return Examples.of(
        Inlay.builder().denyMembers(Job.class.getName() + "#owner"),
        () -> bind("Job", Job.class),
        """
        Class.new(Job) { def token = 'ruby' }.new.describe  #=> "java java"
        Class.new(Job) { def owner = 'ruby' }.new.describe  #=> "java java"
        Class.new(Job) { def token = super }.new.token      #=> raises NoMethodError
        Class.new(Job) { def owner = super }.new.owner      #=> raises NoMethodError
        Class.new(Job) { def initialize = super('x') }.new  #=> raises ArgumentError
        """);
  }
}
