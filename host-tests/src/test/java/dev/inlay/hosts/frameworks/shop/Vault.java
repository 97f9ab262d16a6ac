package dev.inlay.hosts.frameworks.shop;

import dev.inlay.hosts.frameworks.Withheld;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** No other entity leads here, so only a session can. */
@Entity
public class Vault {
  @Id long id = 1;
  String code = Withheld.SECRET;
}
