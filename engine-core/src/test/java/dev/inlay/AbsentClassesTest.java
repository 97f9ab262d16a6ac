package dev.inlay;

import static dev.inlay.Examples.bind;

import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import dev.inlay.policy.HostAccess;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A class that mentions an absent optional dependency lacks only the members that mention it. */
@SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
public class AbsentClassesTest {
  private static final String PREFIX = AbsentClassesTest.class.getName() + "$";

  public static class Pdf {}

  public static class PdfException extends Exception {}

  public interface Secured {
    @Hidden
    String getKey();

    default void sign(Pdf pdf) {}
  }

  public static class InMethod implements Secured {
    public static final int PAGES = 3;
    @Hidden private final String password = "s3cret";

    @Export
    public String getTitle() {
      return "sales";
    }

    public String getPassword() {
      return password;
    }

    @Hidden
    public String getToken() {
      return "s3cret";
    }

    @Override
    public String getKey() {
      return "s3cret";
    }

    public void write(Pdf pdf) {}

    public String write(String text) {
      return text;
    }

    public void export() throws PdfException {}

    public int score(Supplier<Integer> rule) {
      return rule.get();
    }

    public static String kind() {
      return "report";
    }

    private int margin() {
      return 12;
    }

    @Override
    public String toString() {
      return "Report " + password;
    }
  }

  public static class InField {
    private Pdf pdf;
    @Hidden private final String password = "s3cret";
    @Export public String title = "sales";

    public String getPassword() {
      return password;
    }

    @Override
    public String toString() {
      return "Report " + password;
    }
  }

  public static class InConstructor {
    @Export public final String title;

    @Export
    public InConstructor() {
      title = "sales";
    }

    public InConstructor(Pdf pdf) {
      title = "pdf";
    }

    @Hidden
    public InConstructor(String title) {
      this.title = title;
    }
  }

  public static class InTypeArgument implements Supplier<List<Pdf>> {
    public final List<Pdf> attachments = List.of();

    @Override
    public List<Pdf> get() {
      return attachments;
    }

    public int attach(List<Pdf> more) {
      return more.size();
    }
  }

  public record InRecord(String title, @Hidden String token) {
    public InRecord() {
      this("sales", "s3cret");
    }

    public void write(Pdf pdf) {}
  }

  /** Defines this test's classes anew, except those of the optional dependency. */
  private static final class WithoutPdf extends ClassLoader {
    WithoutPdf() {
      super(AbsentClassesTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith(PREFIX + "Pdf")) {
        throw new ClassNotFoundException(name);
      } else if (!name.startsWith(AbsentClassesTest.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] code = Objects.requireNonNull(file).readAllBytes();
        return known != null ? known : defineClass(name, code, 0, code.length);
      } catch (IOException failure) {
        throw new ClassNotFoundException(name, failure);
      }
    }
  }

  private final ClassLoader loader = new WithoutPdf();

  private Stream<DynamicTest> examples(InlayBuilder builder, String table) throws Exception {
    Map<String, Object> names = bind();
    for (String name :
        List.of("InMethod", "InField", "InConstructor", "InTypeArgument", "InRecord")) {
      names.put(name, loader.loadClass(PREFIX + name));
    }
    Object report = loader.loadClass(PREFIX + "InMethod").getConstructor().newInstance();
    names.putAll(bind("report", report, "self", report));
    return Examples.of(builder.classLoader(loader), () -> names, table);
  }

  @TestFactory
  Stream<DynamicTest> theOtherMembersWorkAndKeepTheirMarks() throws Exception {
    return examples(
        Inlay.builder(),
        """
        [report.title, report.write('a'), report.score { 3 }, margin]  #=> ["sales", "a", 3, 12]
        [InMethod.kind, InMethod::PAGES]  #=> ["report", 3]
        report.margin                     #=> raises NoMethodError: …private…
        report.sign(nil)                  #=> raises NoMethodError
        report.token                      #=> raises NoMethodError
        report.password                   #=> raises NoMethodError
        report.key                        #=> raises NoMethodError
        report.deconstruct_keys(nil)      #=> {title: "sales"}
        report.to_s == report.inspect     #=> true
        InField.new.tap { it.title += '!' }.title     #=> "sales!"
        InField.new.password              #=> raises NoMethodError
        InField.new.to_s.include?('s3cret')           #=> false
        InConstructor.new.title           #=> "sales"
        InConstructor.new('x')            #=> raises ArgumentError
        InTypeArgument.new.then { [it.get.size, it.attachments.size, it.attach([])] }  #=> [0, 0, 0]
        [InRecord.new.to_h, InRecord.new.to_s]        #=> [{title: "sales"}, "InRecord[title=sales]"]
        """);
  }

  @TestFactory
  Stream<DynamicTest> exportsAndPatternsHold() throws Exception {
    return examples(
        Inlay.builder()
            .hostAccess(HostAccess.EXPORTED)
            .allowMembers(PREFIX + "InMethod#write", PREFIX + "InField")
            .denyMembers(PREFIX + "InField#title"),
        """
        [report.title, report.write('a'), InConstructor.new.title]  #=> ["sales", "a", "sales"]
        report.score { 3 }  #=> raises NoMethodError
        InField.new.title   #=> raises NoMethodError: …title…
        """);
  }

  @TestFactory
  Stream<DynamicTest> aSubclassIsRefusedSinceItCouldOverrideNothing() throws Exception {
    return examples(
        Inlay.builder().extendableClasses(PREFIX + "InMethod", PREFIX + "InConstructor"),
        """
        Class.new(InMethod)       #=> raises TypeError
        Class.new(InConstructor)  #=> raises TypeError
        """);
  }
}
