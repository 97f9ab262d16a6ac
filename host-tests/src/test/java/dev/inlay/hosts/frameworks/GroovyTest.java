package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.policy.HostAccess;
import groovy.lang.GroovyClassLoader;
import groovy.lang.GroovyObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Groovy gives each class methods that reach any member by name, past every mark. */
class GroovyTest extends ScriptChecks {
  private static final Class<?> INVOICE =
      new GroovyClassLoader(GroovyTest.class.getClassLoader())
          .parseClass(
              """
              package billing

              import dev.inlay.hosts.frameworks.Withheld
              import dev.inlay.policy.*

              @Export
              class Invoice {
                int total = 40
                List<String> notes = ['paid']
                @Hidden String iban = Withheld.SECRET

                @Hidden String audit() { Withheld.run('audit') }

                private String margin() { Withheld.run('margin') }
              }
              """);

  private GroovyObject invoice;

  @BeforeEach
  void bindInvoice() throws ReflectiveOperationException {
    invoice = (GroovyObject) INVOICE.getConstructor().newInstance();
    bind("invoice", invoice);
  }

  @Test
  void propertiesWork() {
    gives("invoice.total += 2; invoice.notes << 'late'; invoice.notes.size", "2");
    assertThat(invoice.getProperty("total")).isEqualTo(42);
  }

  @Test
  void groovysMembersAreWithheld() {
    checkGroovysMembersAreWithheld();
  }

  @Test
  void aMarkOnTheClassDoesNotExportThem() {
    offerExportedOnly();
    checkGroovysMembersAreWithheld();
  }

  @Test
  void aPatternOnTheModelDoesNotAllowThem() {
    configure(
        builder ->
            builder
                .classLoader(INVOICE.getClassLoader())
                .hostAccess(HostAccess.EXPORTED)
                .allowMembers("billing.*"));
    checkGroovysMembersAreWithheld();
  }

  private void checkGroovysMembersAreWithheld() {
    gives("invoice.total", "40");
    refuses(
        "invoice.iban",
        "invoice.audit",
        "invoice.margin",
        "invoice.meta_class",
        "invoice.getMetaClass.invokeMethod(invoice, 'audit', nil)",
        "invoice.meta_class = nil",
        "invoice.invoke_method('margin', nil)",
        "invoice.get_property('iban')",
        "invoice.set_property('iban', 'x')");
    assertThat(invoice.getProperty("iban")).isEqualTo(Withheld.SECRET);
  }
}
