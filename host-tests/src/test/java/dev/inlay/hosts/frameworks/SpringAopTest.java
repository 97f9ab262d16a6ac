package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.InlayBuilder;
import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import dev.inlay.policy.HostAccess;
import java.util.ArrayList;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.HotSwappableTargetSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;

/** Scripts call a bean through its advice, and cannot get behind it. */
class SpringAopTest extends ScriptChecks {
  enum Kind {
    JDK,
    CGLIB
  }

  public interface Payroll {
    int headcount();

    @Export
    String currency();

    String getRegion();

    void setRegion(String region);

    String salaries();

    @Hidden
    String bankAccount();

    String taxNumber();
  }

  public static class PayrollService implements Payroll {
    public String building = "mill";
    private String region = "north";
    @Hidden private final String key = Withheld.SECRET;

    @Export
    @Override
    public int headcount() {
      return 12;
    }

    @Override
    public String currency() {
      return "NOK";
    }

    @Override
    public String getRegion() {
      return region;
    }

    @Override
    public void setRegion(String region) {
      this.region = region;
    }

    @Override
    public String salaries() {
      return Withheld.run("salaries");
    }

    @Override
    public String bankAccount() {
      return Withheld.run("bankAccount");
    }

    @Hidden
    @Override
    public String taxNumber() {
      return Withheld.run("taxNumber");
    }

    public final String address() {
      return region + " road";
    }

    protected String desk() {
      return region + " desk";
    }

    @SuppressWarnings("UnusedMethod") // Scripts call it.
    private String office() {
      return region + " office";
    }

    @Override
    public String toString() {
      return "payroll " + key;
    }
  }

  private final PayrollService target = new PayrollService();
  private final List<String> advised = new ArrayList<>();

  /** Its advice notes each call, and keeps everyone from the salaries. */
  private ProxyFactory factory(Kind kind, Object bean) {
    ProxyFactory factory = new ProxyFactory(bean);
    factory.setProxyTargetClass(kind == Kind.CGLIB);
    factory.addAdvice(
        (MethodInterceptor)
            call -> {
              advised.add(call.getMethod().getName());
              if (call.getMethod().getName().equals("salaries")) {
                throw new SecurityException("access denied");
              }
              return call.proceed();
            });
    return factory;
  }

  private Object bindProxy(Kind kind) {
    Object proxy = factory(kind, target).getProxy();
    bind("bean", proxy);
    return proxy;
  }

  @ParameterizedTest
  @EnumSource
  void adviceApplies(Kind kind) {
    Object proxy = bindProxy(kind);
    gives("bean.region = 'south'; [bean.headcount, bean.region]", "[12, \"south\"]");
    gives("bean.salaries rescue $!.message", "\"access denied\"");
    bindSelf(proxy);
    gives("send(:salaries) rescue $!.message", "\"access denied\"");
    assertThat(advised)
        .containsExactly("setRegion", "headcount", "getRegion", "salaries", "salaries");
  }

  @ParameterizedTest
  @EnumSource
  void theProxysOwnMembersAreWithheld(Kind kind) {
    Advised proxy = (Advised) bindProxy(kind);
    refuses(
        "bean.remove_advisor(0); bean.salaries",
        "bean.removeAdvisor(0)",
        "bean.send(:remove_advisor, 0)",
        "bean.target_source.target.salaries",
        "bean.advisors",
        "bean.expose_proxy = true",
        "bean.to_proxy_config_string",
        "bean.target_class",
        "bean.decorated_class",
        "bean.callbacks",
        "bean.set_callback(0, nil)",
        "bean.new_instance([])");
    gives("bean.methods.grep(/advis|callback|target|proxy|cglib/i).first(3)", "[]");
    bindSelf(proxy);
    refuses("remove_advisor(0)", "send('CGLIB$salaries$0')");
    gives("private_methods.grep(/cglib/i).first(3)", "[]");
    assertThat(proxy.getAdvisors()).hasSize(1);
    assertThat(proxy.isExposeProxy()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void rubysFrozenIsNotSprings(Kind kind) {
    ProxyFactory factory = factory(kind, target);
    factory.setFrozen(true);
    bind("bean", factory.getProxy());
    gives("bean.frozen?", "false");
  }

  @ParameterizedTest
  @EnumSource
  void aPatternReopensThem(Kind kind) {
    configure(builder -> builder.allowMembers(Advised.class.getName() + "#getAdvisorCount"));
    bindProxy(kind);
    gives("bean.advisor_count", "1");
    refuses("bean.remove_advisor(0); bean.salaries");
  }

  @ParameterizedTest
  @EnumSource
  void hiddenHoldsOnTheInterfaceAndOnTheTargetClass(Kind kind) {
    bindProxy(kind);
    refuses("bean.bank_account", "bean.tax_number");
    shows("bean.to_s", "#<");
    revealsNothing("bean.toString");
  }

  @ParameterizedTest
  @EnumSource
  void exportHoldsOnTheTypesThatTheProxyHas(Kind kind) {
    offerExportedOnly();
    bindProxy(kind);
    gives("bean.currency", "\"NOK\"");
    givesUnlessJdkProxy(kind, "bean.headcount", "12");
    refuses("bean.region", "bean.salaries");
    assertThat(advised).doesNotContain("getRegion", "salaries");
  }

  @ParameterizedTest
  @EnumSource
  void patternsOnTheTargetClassHold(Kind kind) {
    String service = PayrollService.class.getName();
    Advised proxy = (Advised) bindProxy(kind);
    configure(builder -> builder.denyMembers(service + "#headcount"));
    refuses("bean.headcount");
    configure(builder -> builder.hostAccess(HostAccess.EXPORTED).allowMembers(service));
    givesUnlessJdkProxy(kind, "bean.region", "\"north\"");
    refuses("bean.remove_advisor(0)");
    assertThat(advised).doesNotContain("headcount");
    assertThat(proxy.getAdvisors()).hasSize(1);
  }

  /** A JDK proxy has only its interfaces' members, so its target's class can hide but not offer. */
  private void givesUnlessJdkProxy(Kind kind, String source, String inspected) {
    if (kind == Kind.JDK) {
      refuses(source);
    } else {
      gives(source, inspected);
    }
  }

  /** Beans with the same interfaces share one class of JDK proxy. */
  @Test
  void marksBelongToEachProxysTarget() {
    class Unlisted extends PayrollService {
      @Hidden
      @Override
      public String getRegion() {
        return Withheld.run("getRegion");
      }
    }
    bindProxy(Kind.JDK);
    bind("unlisted", factory(Kind.JDK, new Unlisted()).getProxy());
    gives(
        "[bean, unlisted, bean].map { it.region rescue :refused }",
        "[\"north\", :refused, \"north\"]");
  }

  @ParameterizedTest
  @EnumSource
  void readOnlyRefusesSetters(Kind kind) {
    configure(InlayBuilder::readOnly);
    bindProxy(kind);
    raises("FrozenError", "bean.region = 'south'", "bean.setRegion('south')");
    assertThat(advised).isEmpty();
  }

  @Test
  void aPrivateMethodRunsOnTheTarget() {
    Object proxy = bindProxy(Kind.CGLIB);
    refuses("bean.office", "bean.send(:office)", "bean.desk");
    bindSelf(proxy);
    gives("[office, desk]", "[\"north office\", \"north desk\"]");
    bindSelf(factory(Kind.CGLIB, proxy).getProxy());
    gives("office", "\"north office\"");
  }

  @Test
  void aPrivateMethodIsNotRunWithoutTheTarget() {
    ProxyFactory opaque = factory(Kind.CGLIB, target);
    opaque.setOpaque(true);
    bindSelf(opaque.getProxy());
    gives("headcount", "12");
    givesOrIsRefused("office", "\"north office\"");
    bindSelf(bindProxy(Kind.JDK));
    givesOrIsRefused("office", "\"north office\"");
  }

  @Test
  void finalMethodsAndFieldsAreNeverTheEmptyShells() {
    bindProxy(Kind.CGLIB);
    givesOrIsRefused("bean.address", "\"north road\"");
    givesOrIsRefused("bean.building", "\"mill\"");
  }

  @Test
  void aPrivateMethodFollowsASwappedTarget() {
    HotSwappableTargetSource source = new HotSwappableTargetSource(target);
    ProxyFactory factory = factory(Kind.CGLIB, target);
    factory.setTargetSource(source);
    bindSelf(factory.getProxy());
    givesOrIsRefused("office", "\"north office\"");
    PayrollService other = new PayrollService();
    other.setRegion("south");
    source.swap(other);
    givesOrIsRefused("office", "\"south office\"");
  }

  @Configuration
  public static class Wiring {
    @Bean
    public Payroll payroll() {
      return new PayrollService();
    }

    @Bean
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    public PayrollService scoped() {
      return new PayrollService();
    }
  }

  @Test
  void aContainersProxiesDoNotLeadToIt() {
    try (AnnotationConfigApplicationContext container =
        new AnnotationConfigApplicationContext(Wiring.class)) {
      bind("wiring", container.getBean(Wiring.class));
      bind("scoped", container.getBean("scoped"));
      assertThat(eval("wiring.payroll")).isSameAs(container.getBean("payroll"));
      gives("scoped.headcount", "12");
      refuses(
          "wiring.send('$$beanFactory')",
          "wiring.bean_factory = nil",
          "scoped.target_object",
          "scoped.remove_from_scope",
          "scoped.tax_number");
      gives("wiring.methods.grep(/factory|cglib/i)", "[]");
    }
  }
}
