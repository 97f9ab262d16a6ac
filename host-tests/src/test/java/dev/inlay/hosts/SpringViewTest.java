package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.script.ScriptTemplateConfigurer;
import org.springframework.web.servlet.view.script.ScriptTemplateView;

/** Spring MVC's script views, which share one engine among all request threads. */
class SpringViewTest {
  private static final int REQUESTS = 200;

  private final StaticApplicationContext context = new StaticApplicationContext();
  private final ExecutorService requestThreads = Executors.newFixedThreadPool(4);

  @AfterEach
  void stop() {
    requestThreads.shutdownNow();
    context.close();
  }

  @Test
  void aRenderFunctionServesManyRequestsAtOnce() throws Exception {
    ScriptTemplateConfigurer configurer = new ScriptTemplateConfigurer("inlay");
    configurer.setScripts("spring/render.rb");
    configurer.setRenderFunction("render");
    List<String> pages =
        renderAll(
            view("spring/page.html", configurer), number -> Map.of("title", "Order " + number));
    for (int number = 0; number < REQUESTS; number++) {
      assertThat(pages.get(number)).isEqualToIgnoringNewLines("<h1>Order " + number + "</h1>");
    }
  }

  @Test
  void aTemplateMayBeAScriptItself() throws Exception {
    List<String> pages =
        renderAll(
            view("spring/list.rb", new ScriptTemplateConfigurer("inlay")),
            number -> Map.of("items", List.of(number)));
    for (int number = 0; number < REQUESTS; number++) {
      assertThat(pages.get(number)).isEqualTo("<ul><li>" + number + "</li></ul>");
    }
  }

  private View view(String template, ScriptTemplateConfigurer configurer) {
    context.getBeanFactory().registerSingleton("configurer", configurer);
    context.refresh();
    ScriptTemplateView view = new ScriptTemplateView(template);
    view.setApplicationContext(context);
    return view;
  }

  private List<String> renderAll(View view, IntFunction<Map<String, ?>> models) throws Exception {
    List<Future<String>> responses =
        IntStream.range(0, REQUESTS)
            .mapToObj(number -> requestThreads.submit(() -> render(view, models.apply(number))))
            .toList();
    List<String> pages = new ArrayList<>();
    for (Future<String> response : responses) {
      pages.add(response.get());
    }
    return pages;
  }

  private static String render(View view, Map<String, ?> model) throws Exception {
    MockHttpServletResponse response = new MockHttpServletResponse();
    view.render(model, new MockHttpServletRequest(), response);
    return response.getContentAsString();
  }
}
