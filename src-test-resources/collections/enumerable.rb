# Enumerable over a class that only has each.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

class Shelf
  include Enumerable

  def initialize(*rows) = @rows = rows

  def each
    @rows.each { |row| yield(*row) }
  end
end

numbers = Shelf.new(3, 1, 4, 1, 5, 9)
attempt { [numbers.map { it * 2 }, numbers.select(&:odd?), numbers.reject(&:odd?), numbers.filter_map { it * 2 if it > 3 }] }
attempt { [numbers.first, numbers.first(2), numbers.take_while { it < 4 }, numbers.drop(4), numbers.drop_while { it < 4 }] }
attempt { [numbers.find(&:even?), numbers.find(-> { :none }) { false }, numbers.find_index(4), numbers.include?(9.0)] }
attempt { [numbers.all?(Integer), numbers.any?(6..8), numbers.none?(nil), numbers.one?(&:even?), numbers.count(1)] }
attempt { [numbers.inject(:+), numbers.inject(2, "*"), numbers.inject { |a, b| a - b }, numbers.sum(0.5), Shelf.new.inject(:+)] }
attempt { numbers.inject(:puts) }
attempt { [numbers.sort, numbers.max_by(2, &:-@), numbers.minmax_by { it % 5 }, numbers.min { |a, b| b <=> a }] }
attempt { [numbers.group_by(&:odd?), numbers.partition(&:even?), numbers.tally, numbers.uniq { it % 2 }] }
attempt { [numbers.each_slice(4).to_a, numbers.each_cons(5).to_a, numbers.each_slice(4).size, (1..9).each_cons(4).size] }
attempt { numbers.each_slice(0) }
attempt { [numbers.chunk(&:odd?).to_a, numbers.chunk_while { |a, b| a < b }.to_a, numbers.slice_when { |a, b| a < b }.to_a] }
attempt { [numbers.slice_before(1).to_a, numbers.slice_after(&:even?).to_a, numbers.chunk { it == 1 ? nil : :_alone }.to_a] }
attempt { numbers.chunk { :_mine }.to_a }
attempt { [numbers.cycle.first(8), numbers.zip(1..2), numbers.flat_map { [it, [it]] }.first(4), numbers.reverse_each.first(2)] }
attempt { numbers.each_with_object([]).with_index { |(number, memo), index| memo << number * index } }
attempt { Shelf.new("a1", "b", "c3").then { [it.grep(/(\d)/) { $1 }, it.grep_v(/\d/)] } }

# Some methods pass several values on as they came, and others as one array.
pairs = Shelf.new([1, 2], [], [3])
attempt { [pairs.to_a, pairs.map { |first| first }, pairs.select { |all| all }, pairs.each_entry.to_a] }
attempt { [pairs.count { |first| first == 1 }, pairs.find { |all| all == [1, 2] }, pairs.each_with_index.to_a] }
