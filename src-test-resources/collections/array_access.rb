# Reading and writing an array by index, range and sequence.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

days = %w[mon tue wed thu fri]
attempt { [days[0], days[-1], days[5], days[1.9], days[1, 2], days[5, 1], days[6, 1], days[1, -1]] }
attempt { [days[1..], days[..1], days[1...-1], days[3..1], days[5..], days[6..], days[-9..]] }
attempt { [days[(0..).step(2)], days[(-1..0).step(-2)], days[(4...0).step(-1)]] }
attempt { days[(-9..).step(2)] }
attempt { days["1"] }
attempt { days[2**70] }
attempt { [days.first(2), days.last(2), days.take(9), days.drop(4), days.values_at(0, -1, 4..6)] }
attempt { days.first(-1) }
attempt { days.drop(-1) }
attempt { days.values_at(-9..1) }
attempt { [days.fetch(9, :none), days.fetch(9) { it * 2 }, days.fetch_values(0, -1)] }
attempt { days.fetch(9) }
attempt { [].fetch(0) }
attempt { [[1, [2, { a: 3 }]]].dig(0, 1, 1, :a) }
attempt { [1].dig(0, 1) }
attempt { [1].tap { it[3] = 4 } }
attempt { [1][-3] = 4 }
attempt { [1, 2, 3].tap { it[1, 1] = [7, 8, 9] } }
attempt { [1, 2, 3].tap { it[5..6] = 0 } }
attempt { [1, 2, 3].tap { it[0, 2] = it } }
attempt { [1, 2, 3][-5..1] = 0 }
attempt { [1, 2, 3][0, -1] = 0 }
attempt { [1, 2].insert(-2, :a, :b).insert(6, :c) }
attempt { [1, 2].insert(-4, :a) }
attempt { [1, 2, 3, 4, 5].then { [it.slice!(1, 2), it.slice!(-1), it.delete_at(7), it] } }
attempt { [1, 2, 3, 4, 5].then { [it.shift, it.pop(2), it.unshift(8, 9).dup, it.shift(9), it.pop] } }
attempt { [1, 2].then { it.concat(it, it) } }
attempt { [[0, 0, 0].fill(1, 1), [0].fill(2, 2) { it * it }, [0, 0, 0].fill(5, -2..)] }
attempt { [1].freeze << 2 }
attempt { [Array.new(2), Array.new(2, :x), Array.new(3) { it + 1 }, Array(nil), Array(1..2), Array({ a: 1 })] }
attempt { Array.new(-1) }
attempt { [[1, 2] * 2, [1, 2] * "-"] }
attempt { [1] * -1 }
attempt { [1] + 1 }
