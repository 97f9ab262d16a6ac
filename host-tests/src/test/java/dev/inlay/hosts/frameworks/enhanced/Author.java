package dev.inlay.hosts.frameworks.enhanced;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Author {
  @Id long id;
  String name;
  public String country;

  public String getName() {
    return name;
  }
}
