# Set, which needs no require.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

small = Set[1, 2]
large = (1..4).to_set
attempt { [small, Set.new([1, 1, 2]) { it * 3 }, Set.new, small.to_a, small.join("+")] }
attempt { Set.new(1) }
attempt { [small | [9], large - small, large & [4, 1, 7], (small ^ [2, 3]).sort] }
attempt { [small < large, small <= small, large > small, small <=> large, small <=> Set[9], small.disjoint?([3])] }
attempt { small.subset?([1]) }
attempt { [small == Set[2, 1], { small => :found }[Set[2, 1]], small === 2] }
attempt { small.dup.then { [it.add?(1), it.add?(3).size, it.delete?(9), it.delete(1), small] } }
attempt { [large.dup.select!(&:even?), large.dup.reject! { false }, large.dup.map! { it / 2 }, large.select(&:even?)] }
attempt { [large.classify(&:odd?), large.divide(&:odd?), Set[1, 2, 4, 5, 7].divide { |a, b| (a - b).abs == 1 }.map(&:sort).sort] }
attempt { Set[1, Set[2, Set[3]]].flatten }
attempt { small.each { small << 9 } }
attempt { Set["a"].first.frozen? }

class Tags < Set
  def add(tag) = super(tag.downcase)
end
attempt { Tags["A", "a"] | ["B"] }
