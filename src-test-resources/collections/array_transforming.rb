# Filtering, ordering, combining and flattening arrays.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

attempt { [[3, 1, 2].sort, [3, 1, 2].sort { |a, b| b <=> a }, %w[pear fig apple].sort_by(&:size), [2, 1.5, 1r].sort] }
attempt { [3, "a"].sort }
attempt { [1, nil].dup.max }
attempt { [[4, 9, 1].min(2), [4, 9, 1].max(2), [4, 9, 1].minmax, [].minmax] }
attempt { [1].min(-1) }
attempt { (1..50).to_a.sort { |a, b| (a * b) % 3 - 1 }.sum }
attempt { [[1, 2, 3].rotate, [1, 2, 3].rotate(-4), [].rotate, [1, 2, 3].reverse!] }
attempt { [[1, 1, 2] - [2], [1, 1, 2] & [2, 1], [1, 1] | [1.0, 2], [1].intersect?([1.0])] }
attempt { [(1..40).to_a - (3..40).to_a, (1..40).to_a & (39..80).to_a, [1, 2, 3].difference([1], [3])] }
attempt { [[1, [2, [3, [4]]]].flatten, [1, [2, [3]]].flatten(1), [1].flatten!, [1, nil].compact!, [1].uniq!] }
attempt { [[1, 2], [3, 4]].transpose }
attempt { [[1, 2], [3]].transpose }
attempt { [[1, 2].zip([3], 4..), [1, 2].product([3, 4]), [1].product([])] }
attempt { [1].zip(2) }
attempt { [[1, 2, 3].combination(2).to_a, [1, 2, 3].permutation(2).to_a, [1].combination(0).to_a] }
attempt { [[1, 2].repeated_combination(2).to_a, [1, 2].repeated_permutation(2).to_a] }
attempt { [(1..40).to_a.combination(20).size, (1..22).to_a.permutation.size, [1, 2].repeated_combination(3).size] }
attempt { [[1, 4, 9].bsearch { it >= 3 }, [1, 4, 9].bsearch_index { 9 <=> it }, [1].bsearch { false }] }
attempt { [1].bsearch { "x" } }
attempt { [[0.1, 0.2, 0.3].sum, [1, 2r].sum, [2**62, 2**62].sum, %w[a b].sum(""), [1e308, 1e308].sum, [[1], [2]].sum([])] }
attempt { ["a"].sum }
attempt { [[1, [2, [nil, :a]], []].join("-"), [[:a, 1]].assoc(:a), [[:a, 1]].rassoc(1), [1, 2, 1].rindex(1)] }
attempt { [[1, 2], 3].to_h }
attempt { [[1, 2], [3]].to_h }
attempt { [1, 2].each_slice(1).to_h }
attempt { (1..12).to_a.then { [it.shuffle(random: Random.new(3)), it.sample(4, random: Random.new(3)), it.sample(11, random: Random.new(3))] } }

numbers = [1, 2, 3, 4, 5]
attempt { numbers.delete_if { it == 4 ? raise("interrupted") : it.even? } }
p numbers
attempt { numbers.each { numbers.pop } }

class Ranking < Array
  def each(&) = sort.each(&)
end
attempt { Ranking[3, 1, 2].then { [it.each_with_index.to_a, it.map(&:itself), it.max, it.first(1).class] } }
attempt { [1].zip([2], &->(left, right) { p left + right }) }
attempt { [[-0.0].sum(-0.0), [1, 2].minmax] }
