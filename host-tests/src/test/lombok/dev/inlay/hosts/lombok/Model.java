package dev.inlay.hosts.lombok;

import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import java.util.List;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Singular;
import lombok.Value;
import lombok.With;
import lombok.experimental.Accessors;

/** Classes whose methods Lombok writes. */
public final class Model {
  private Model() {}

  @Data
  @AllArgsConstructor
  public static class User {
    @Export private String name;
    private boolean isActive;
    @Hidden private String password;
    @Hidden private boolean isAdmin;
    @Hidden private boolean locked;
    @Hidden private Boolean isAudited;
    @Hidden private String eTag;
  }

  @Value
  @With
  @Builder(toBuilder = true)
  public static class Card {
    String holder;
    @Singular List<Integer> limits;
    @Hidden String pin;
  }

  @Data
  @AllArgsConstructor
  @Accessors(fluent = true)
  public static class Server {
    @Export private int port;
    @Hidden private String token;
  }

  @Data
  @AllArgsConstructor
  @Accessors(chain = true)
  public static class Point {
    private int x;
    private int y;
  }

  /** Has no hidden field of its own, but its text includes that of its users. */
  @Value
  public static class Team {
    String title;
    User lead;
  }

  @Value
  public static class Roster {
    List<User> users;
  }
}
