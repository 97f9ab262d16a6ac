package dev.inlay.hosts.frameworks.shop;

import dev.inlay.policy.Export;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

@Entity
public class Purchase {
  @Id long id = 1;

  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
  Customer customer;

  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
  Payment payment;

  @ManyToOne(fetch = FetchType.LAZY)
  Line firstLine;

  @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
  @OrderBy("id")
  List<Line> lines = new ArrayList<>();

  @ElementCollection @OrderColumn List<String> steps = new ArrayList<>();
  @ElementCollection @OrderColumn List<Double> weights = new ArrayList<>();
  @ElementCollection Set<Integer> sizes = new HashSet<>();
  @ElementCollection SortedSet<String> tags = new TreeSet<>();
  @ElementCollection Map<String, Integer> fees = new HashMap<>();

  public static Purchase sample() {
    Purchase order = new Purchase();
    order.customer = Customer.sample();
    order.payment = CardPayment.sample();
    order.lines.addAll(List.of(Line.of(1, 5), Line.of(2, 2), Line.of(3, 9)));
    order.firstLine = order.lines.get(0);
    order.steps.addAll(List.of("pick", "wrap", "send"));
    order.sizes.addAll(Set.of(38, 40));
    order.tags.addAll(Set.of("rush", "gift"));
    order.fees.put("post", 4);
    return order;
  }

  @Export
  public Customer getCustomer() {
    return customer;
  }

  public Payment getPayment() {
    return payment;
  }

  public Line getFirstLine() {
    return firstLine;
  }

  @Export
  public List<Line> getLines() {
    return lines;
  }

  public List<String> getSteps() {
    return steps;
  }

  public List<Double> getWeights() {
    return weights;
  }

  @Export
  public Set<Integer> getSizes() {
    return sizes;
  }

  public SortedSet<String> getTags() {
    return tags;
  }

  @Export
  public Map<String, Integer> getFees() {
    return fees;
  }
}
