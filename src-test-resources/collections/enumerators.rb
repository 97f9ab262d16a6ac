# Enumerators: made, chained, and stepped through from outside.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

attempt { [[1].each, (1..3).each_slice(2), { a: 1 }.each_with_index, [1].each + [2], Enumerator.product([1], [2])] }
attempt { [%w[a b].each.with_index(1).to_a, %w[a b].map.with_index { |name, index| name * index }, [1, 2].each.with_object(:m).to_a] }
attempt { [[1, 2].cycle.size, [1, 2].cycle(2).size, Enumerator.new(-> { 4 }) {}.size, 5.to_enum(:upto, 7) { it * 2 }.size] }
attempt { [([1].each + [2, 3]).then { [it.to_a, it.size] }, Enumerator.product(1..2, %w[a b]).then { [it.to_a, it.size] }] }
attempt { [Enumerator.produce(1) { it * 3 }.take(4), Enumerator.produce(3) { it > 1 ? it - 1 : raise(StopIteration) }.to_a] }

def drain(enumerator, most = 40)
  values = []
  values << enumerator.next while values.size < most
  values.last(3)
rescue StopIteration => e
  [values.last(3), e.result]
end

attempt { drain([1, 2].each) }
attempt { drain({ a: 1 }.each) }
attempt { drain(Set[1, 2].each) }
attempt { drain((1..).each) }
attempt { drain(3.times) }
attempt { drain(loop) }
attempt { drain(%w[a b].each_with_index) }
attempt { drain(%w[a b c].cycle.with_index(1)) }
attempt { drain((1..3).cycle) }
attempt { drain((1..).each_slice(2)) }
attempt { drain("abc".each_char) }
attempt { drain((1..20).to_a.permutation(2)) }
attempt { drain(1.step(by: 0.5)) }
attempt { drain([1, 2].map) }
attempt { drain((1..).lazy.select(&:even?).map { it * 3 }) }

countdown = Enumerator.new do |yielder|
  yielder << 3 << 2
  reply = yielder.yield(1, :last)
  [:done, reply]
end
attempt { [countdown.next, countdown.peek, countdown.next, countdown.peek_values, countdown.next] }
countdown.feed(:thanks)
attempt { drain(countdown) }
attempt { countdown.next }
attempt { countdown.rewind.next }
attempt { countdown.dup }

failing = Enumerator.new { |yielder| yielder << 1; raise IOError, "lost" }
3.times { attempt { failing.next } }

doubling = [1, 2].map!
attempt { [doubling.next, doubling.feed(:one), doubling.next, doubling.feed(:two), drain(doubling)] }

# Generators that are left in mid-run make way for new ones.
p(Array.new(600) { |start| Enumerator.new { |yielder| start.step { yielder << it } }.next }.sum)
