package dev.inlay.hosts;

import java.util.HashMap;
import java.util.Map;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.delegate.BpmnError;
import org.camunda.bpm.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Camunda 7's script task, on an in-memory database. */
class CamundaTest extends ScriptTaskContract {
  private static ProcessEngine camunda;

  @BeforeAll
  static void deploy() {
    StandaloneInMemProcessEngineConfiguration configuration =
        new StandaloneInMemProcessEngineConfiguration();
    configuration.setBeans(new HashMap<>(Map.of("stock", new Stock(BpmnError::new))));
    // Given, so that Camunda does not look the machine's name up.
    configuration.setHostname("test");
    configuration.setMetricsEnabled(false);
    configuration.setDmnEnabled(false);
    configuration.setCmmnEnabled(false);
    camunda = configuration.buildProcessEngine();
    camunda
        .getRepositoryService()
        .createDeployment()
        .addClasspathResource("bpmn/camunda.bpmn")
        .deploy();
  }

  @AfterAll
  static void stop() {
    camunda.close();
  }

  @Override
  Waiting start(String key, Map<String, Object> variables) {
    String process = camunda.getRuntimeService().startProcessInstanceByKey(key, variables).getId();
    return new Waiting(
        camunda
            .getTaskService()
            .createTaskQuery()
            .processInstanceId(process)
            .singleResult()
            .getTaskDefinitionKey(),
        camunda.getRuntimeService().getVariables(process));
  }
}
