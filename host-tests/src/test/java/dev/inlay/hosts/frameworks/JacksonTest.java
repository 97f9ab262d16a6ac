package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inlay.policy.HostAccess;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Jackson's annotations serve as marks, and its trees and mappers work with script values. */
class JacksonTest extends ScriptChecks {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final String IGNORED = "@" + JsonIgnore.class.getName();
  private static final String ORDER =
      "{\"id\":7,\"lines\":[{\"count\":2},{\"count\":5}],\"note\":null}";

  public static class User {
    @JsonIgnore private final String password = Withheld.SECRET;

    @JsonProperty
    public String getName() {
      return "guest";
    }

    public int getAge() {
      return 30;
    }

    public String getPassword() {
      return Withheld.run("getPassword");
    }

    public void setPassword(String password) {
      Withheld.run("setPassword");
    }

    @JsonIgnore
    @JsonProperty
    public String getSalt() {
      return Withheld.run("getSalt");
    }

    @Override
    public String toString() {
      return "user " + password;
    }
  }

  public record Login(String name, @JsonIgnore String token) {}

  public record Parcel(int weight, List<String> tags) {}

  @Test
  void whatJacksonIgnoresCanBeDenied() {
    configure(builder -> builder.denyMembers(IGNORED));
    bind("user", new User());
    bind("login", new Login("guest", Withheld.SECRET));
    gives("[user.name, user.age, login.name]", "[\"guest\", 30, \"guest\"]");
    refuses("user.password", "user.password = 'x'", "user.salt", "login.token");
    shows("user.to_s", "#<");
    shows("login.to_s", "guest");
    gives("require 'json'; JSON.parse(login.to_json)", "{\"name\" => \"guest\"}");
    fails("login in [name, token]");
  }

  @Test
  void whatJacksonNamesCanBeAllowed() {
    configure(
        builder ->
            builder
                .hostAccess(HostAccess.EXPORTED)
                .allowMembers("@" + JsonProperty.class.getName())
                .denyMembers(IGNORED));
    bind("user", new User());
    gives("user.name", "\"guest\"");
    refuses("user.age", "user.salt");
  }

  @Test
  void aTreeCanBeWalked() throws JsonProcessingException {
    bind("tree", MAPPER.readTree(ORDER));
    gives(
        "[tree.get('id').as_int, tree.at('/lines/1/count').int_value, tree.get('absent')]",
        "[7, 5, nil]");
    gives("tree.get('lines').map { it.get('count').as_int }", "[2, 5]");
    gives(
        "[tree.size, tree.get('lines').get(0).size, tree.field_names.to_a]",
        "[3, 1, [\"id\", \"lines\", \"note\"]]");
    gives("[tree.get('note').null?, tree.get('lines').array?, tree.empty?]", "[true, true, false]");
    gives("tree.find_value('count').as_int", "2");
    gives("tree.get('lines').find { it.get('count').as_int > 2 }.to_s", "\"{\\\"count\\\":5}\"");
    assertThat(eval("tree.to_s")).isEqualTo(ORDER);
  }

  @Test
  void aTreeCanBeChanged() throws JsonProcessingException {
    JsonNode tree = MAPPER.createObjectNode();
    bind("tree", tree);
    eval(
        "tree.put('id', 7).put('rate', 1.5).put('paid', true).put('by', 'card').put_array('ids').add(1).add('b')");
    assertThat(MAPPER.writeValueAsString(tree))
        .isEqualTo("{\"id\":7,\"rate\":1.5,\"paid\":true,\"by\":\"card\",\"ids\":[1,\"b\"]}");
  }

  @Test
  void aParsedMapIsAHash() throws JsonProcessingException {
    Object order = MAPPER.readValue(ORDER, Map.class);
    bind("order", order);
    gives("order in {id: 7, lines: [{count: 2}, *], note: nil}", "true");
    eval("order[:id] += 1; order[:lines].select! { it[:count] > 2 }; order[:note] = {by: :card}");
    assertThat(MAPPER.writeValueAsString(order))
        .isEqualTo("{\"id\":8,\"lines\":[{\"count\":5}],\"note\":{\"by\":\"card\"}}");
  }

  @Test
  void aMapperSerialisesViews() throws JsonProcessingException {
    Object result =
        eval("{id: 2**70, tags: Set[:a], rows: [[1.5, nil], {'paid' => true}], none: {}}");
    assertThat(MAPPER.writeValueAsString(result))
        .isEqualTo(
            "{\"id\":1180591620717411303424,\"tags\":[\"a\"],\"rows\":[[1.5,null],{\"paid\":true}],\"none\":{}}");
    assertThat(MAPPER.convertValue(eval("{weight: 3, tags: %i[rush]}"), Parcel.class))
        .isEqualTo(new Parcel(3, List.of("rush")));
  }

  @Test
  void aScriptUsesABoundMapper() {
    bind("mapper", MAPPER);
    bind("Parcel", Parcel.class);
    gives("mapper.write_value_as_string({ids: [1, 2]})", "\"{\\\"ids\\\":[1,2]}\"");
    gives("mapper.read_value('{\"weight\":3}', Parcel).weight", "3");
    gives("mapper.value_to_tree({ids: [1, 2]}).at('/ids/1').as_int", "2");
  }
}
