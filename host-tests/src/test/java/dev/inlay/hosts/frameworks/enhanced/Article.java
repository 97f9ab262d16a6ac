package dev.inlay.hosts.frameworks.enhanced;

import dev.inlay.hosts.frameworks.Withheld;
import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
@Export
public class Article {
  @Id long id;
  String title;

  @Basic(fetch = FetchType.LAZY)
  String body;

  @Hidden String draft;

  @ManyToOne(fetch = FetchType.LAZY)
  Author author;

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public String getBody() {
    return body;
  }

  public String getDraft() {
    return Withheld.run("getDraft");
  }

  public Author getAuthor() {
    return author;
  }

  @SuppressWarnings("UnusedMethod") // Scripts call it.
  private int bodyLength() {
    return body.length();
  }
}
