def extremes(a, b, c) = [[a, b].min, [a, b].max, [a, b, c].min, [a, b, c].max]

def attempt
  p yield
rescue ArgumentError => error
  puts error.message
end

3.times { p extremes(it, 1, 2 - it) }
p extremes(1, 1.0, 1)
p extremes(1.0, 1, 2.5)
p extremes(0.0, -0.0, 0)
p extremes(2**53 + 1, 2.0**53, 2**70)
p extremes("b", "a", "c")
p extremes(Rational(1, 2), 0.4, 1)
attempt { extremes(1, nil, 2) }
attempt { extremes(1, 2, "3") }

count = 0
p [count += 1, count += 1, count -= 5].max, count
p [3, 1, 2].min(2), [3, 1].max { |a, b| b <=> a }, [*[4, 9], 5].max

class Array
  def max = :own
end
p extremes(1, 2, 3)
