# Lazy enumerators do only the work that is asked of them.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

naturals = (1..Float::INFINITY).lazy
attempt { [(1..3).lazy, (1..3).lazy.map {}.take(2), (1..3).lazy.each_slice(2)] }
attempt { naturals.map { it * it }.select(&:odd?).reject { it % 3 == 0 }.first(3) }
attempt { naturals.drop(2).take_while { it < 6 }.to_a }
attempt { naturals.drop_while { it < 5 }.filter_map { it * 2 if it.even? }.take(2).force }
attempt { naturals.flat_map { [it, -it] }.uniq(&:abs).first(3) }
attempt { naturals.flat_map { |n| naturals.map { it * n } }.first(3) }
attempt { [naturals.grep(3..) { it * 2 }.first(2), naturals.grep_v(1..2).first, [nil, 1].lazy.compact.to_a] }
attempt { [naturals.zip(%w[a b], 7..).first(3), naturals.with_index(5).first(2), naturals.each_with_index.map { |a, b| a * b }.first(3)] }
attempt { [naturals.each_slice(2).map(&:sum).first(2), naturals.chunk_while { |a, _| a % 3 != 0 }.map(&:sum).first(2)] }
attempt { [naturals.size, naturals.take(3).size, (1..5).lazy.drop(2).size, naturals.select {}.size] }
attempt { [(1..3).lazy.eager.map { it + 1 }, naturals.include?(7)] }
attempt { Enumerator::Lazy.new(1..) { |yielder, n| yielder << n << n }.first(3) }
attempt { naturals.map }

visited = []
traced = naturals.map { visited << it; it }
attempt { [traced.take(0).to_a, traced.take(2).to_a, visited] }

pairs = %w[a b].each_with_index.lazy
attempt { [pairs.take(2).map { |name| name }.to_a, pairs.take(1).each { |*all| break all }] }
