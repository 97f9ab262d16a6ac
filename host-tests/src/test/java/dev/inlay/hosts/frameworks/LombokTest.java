package dev.inlay.hosts.frameworks;

import static dev.inlay.hosts.frameworks.Withheld.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.InlayBuilder;
import dev.inlay.hosts.lombok.Model.Card;
import dev.inlay.hosts.lombok.Model.Point;
import dev.inlay.hosts.lombok.Model.Roster;
import dev.inlay.hosts.lombok.Model.Server;
import dev.inlay.hosts.lombok.Model.Team;
import dev.inlay.hosts.lombok.Model.User;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A mark on a field covers the methods that Lombok writes for it. */
class LombokTest extends ScriptChecks {
  private final User user = newUser();
  private final Server server = new Server(80, SECRET);
  private final Point point = new Point(1, 2);

  private static User newUser() {
    return new User("guest", true, SECRET, false, false, false, SECRET);
  }

  @BeforeEach
  void bindModel() {
    bind("user", user);
    bind("server", server);
    bind("point", point);
    bind("card", Card.builder().holder("guest").limit(5).pin(SECRET).build());
  }

  @Test
  void generatedMembersWork() {
    gives(
        "user.name = 'root'; user.active = false; [user.name, user.active?]", "[\"root\", false]");
    gives("server.port(443).port", "443");
    gives("point.set_x(3).y = 4; point.to_s", "\"Model.Point(x=3, y=4)\"");
    gives("point in {x: 3, y: 4}", "true");
    gives("card.with_holder('root').holder", "\"root\"");
    gives("[card.to_builder.build == card, [card, card.to_builder.build].uniq.size]", "[true, 1]");
    assertThat(((Card) eval("card.to_builder.limit(9).build")).getLimits()).containsExactly(5, 9);
  }

  @Test
  void aHiddenFieldHasNoGetterOrSetter() {
    refuses(
        "user.password",
        "user.getPassword",
        "user.password = 'x'",
        "user.set_password('x')",
        "user.getETag",
        "user.setETag('x')",
        "card.pin");
    revealsNothing("user in {password:}; password");
    gives("user.methods.grep(/password/i)", "[]");
    assertThat(user).isEqualTo(newUser());
  }

  @Test
  void aHiddenBooleanHasNone() {
    refuses(
        "user.admin?",
        "user.isAdmin",
        "user.admin = true",
        "user.setAdmin(true)",
        "user.locked?",
        "user.locked = true",
        "user.getIsAudited",
        "user.setIsAudited(true)");
    assertThat(user).isEqualTo(newUser());
  }

  @Test
  void aHiddenFieldHasNoFluentAccessors() {
    refuses("server.token", "server.token('x')");
    assertThat(server.token()).isEqualTo(SECRET);
  }

  @Test
  void aHiddenFieldHasNoWither() {
    refuses("card.with_pin('0000')");
  }

  @Test
  void textLeavesOutHiddenFields() {
    for (String name : List.of("user", "card", "server")) {
      shows(name + ".to_s", "#<");
      revealsNothing(
          name + ".toString", "format('%s', " + name + ")", "require 'json'; " + name + ".to_json");
    }
  }

  @Test
  void aBuildersTextLeavesThemOut() {
    revealsNothing("card.to_builder.to_s", "card.to_builder.toString");
  }

  @Test
  void anOwnersTextLeavesThemOut() {
    bind("team", new Team("ops", user));
    bind("roster", new Roster(List.of(user)));
    gives("team.lead.name", "\"guest\"");
    revealsNothing("team.to_s", "roster.to_s", "roster.users.to_s", "roster.users.toString");
  }

  @Test
  void anExportedFieldOffersItsGetterAlone() {
    offerExportedOnly();
    gives("[user.name, server.port]", "[\"guest\", 80]");
    refuses("user.name = 'root'", "user.active?");
    fails("server.port(443)");
    assertThat(user).isEqualTo(newUser());
    assertThat(server.port()).isEqualTo(80);
  }

  @Test
  void aDeniedPropertyIsHidden() {
    configure(
        builder ->
            builder.denyMembers(Point.class.getName() + "#x", User.class.getName() + "#active"));
    refuses("point.x", "point.x = 9", "user.active?", "user.active = false");
    shows("point.to_s", "#<");
    assertThat(point.getX()).isEqualTo(1);
    assertThat(user.isActive()).isTrue();
  }

  @Test
  void readOnlyRefusesEachKindOfSetter() {
    configure(InlayBuilder::readOnly);
    raises(
        "FrozenError",
        "user.name = 'root'",
        "user.active = false",
        "point.set_x(3)",
        "server.port(443)");
    gives(
        "[server.port, point.x, user.name, card.with_holder('root').holder]",
        "[80, 1, \"guest\", \"root\"]");
  }

  @Test
  void aBuilderCannotSetAHiddenField() {
    refuses("card.to_builder.pin('0000').build");
  }
}
