package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.flowable.engine.ProcessEngine;
import org.flowable.engine.delegate.BpmnError;
import org.flowable.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Flowable's script task, on an in-memory database. */
class FlowableTest extends ScriptTaskContract {
  private static ProcessEngine flowable;

  @BeforeAll
  static void deploy() {
    StandaloneInMemProcessEngineConfiguration configuration =
        new StandaloneInMemProcessEngineConfiguration();
    configuration.setBeans(new HashMap<>(Map.of("stock", new Stock(BpmnError::new))));
    configuration.setDisableIdmEngine(true);
    configuration.setDisableEventRegistry(true);
    flowable = configuration.buildProcessEngine();
    flowable
        .getRepositoryService()
        .createDeployment()
        .addClasspathResource("bpmn/flowable.bpmn")
        .deploy();
  }

  @AfterAll
  static void stop() {
    flowable.close();
  }

  @Override
  Waiting start(String key, Map<String, Object> variables) {
    String process = flowable.getRuntimeService().startProcessInstanceByKey(key, variables).getId();
    return new Waiting(
        flowable
            .getTaskService()
            .createTaskQuery()
            .processInstanceId(process)
            .singleResult()
            .getTaskDefinitionKey(),
        flowable.getRuntimeService().getVariables(process));
  }

  @Test
  void autoStoreKeepsTheAssignedLocalsAndNothingElse() {
    assertThat(order(false, 5).variables())
        .containsEntry("reserved", 1L)
        .containsOnlyKeys("vip", "prices", "total", "large", "reserved");
  }
}
