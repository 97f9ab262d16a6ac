# Ranges as intervals and as sequences.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

attempt { [(1..3).to_a, (1...1).to_a, ("y".."ab").to_a, ("a".."e").step(2).to_a, (:a..:c).to_a, (2**64..2**64 + 1).to_a] }
attempt { [1..2, 1...2, (1..), (..1), nil..nil, "a".."b", (1..2).to_s] }
attempt { 1.."a" }
attempt { (0.5..2).each {} }
attempt { (1..).to_a }
attempt { [(1..9).size, (1...9.5).size, (1..).size, ("a".."c").size, (1..10**20).sum, (9..1).sum, (1..4).count(&:odd?)] }
attempt { [(1..9).first(2), (1...9).last(2), (1...9).last, (1..10**20).last(1), ("a"..).first(2), (..3).reverse_each.first(2)] }
attempt { (..1).first }
attempt { [(1...9).max, (1..9.5).max, (9..1).min, (1..9).minmax, ("a"..."c").max, (1..9).max(2)] }
attempt { (1...9.5).max }
attempt { (1..).max }
attempt { [(1..9) === 9.0, (1...9).cover?(9), (1..9).cover?(2...10), (1..9).cover?(3..2), (..5).cover?(..4), (1..9).include?("a")] }
attempt { [("a".."z").cover?("bb"), ("a".."z").include?("bb"), ("a".."zz").include?("bb")] }
attempt { ("a"..).include?("b") }
attempt { [(1..3).overlap?(3..4), (1...3).overlap?(3..4), (..3).overlap?(1..), (1..3).overlap?("a".."b")] }
attempt { [(1..100).bsearch { it * it > 50 }, (1..).bsearch { it > 10**20 }, (0.0..9).bsearch { it * it >= 2 }, (..0).bsearch { it > -7 }] }
attempt { [(1..2) == (1.0..2.0), (1..2).eql?(1.0..2.0), { (1..2) => :found }[1..2], (1..2).frozen?] }

attempt { [(1..10).step(3), (1..10) % 3, 1.step(10, 4), 1.step(by: 2, to: 5), 1.0.step] }
attempt { [(1..10).step(3).to_a, (10..1).step(-4).to_a, (1.0..2.0).step(0.5).to_a, (0...1).step(0.25).to_a, (0r..1).step(1/2r).to_a] }
attempt { [0.1.step(0.7, 0.1).to_a, 10.step(1, -5).to_a, 1.step(by: 2).first(2), (1.0...5.6).step(1.5).size] }
attempt { (1...10).step(3).then { [it.begin, it.end, it.step, it.exclude_end?, it.size, it.last, it.last(2), it == (1...10) % 3] } }
attempt { (1..2).step(0) }
attempt { 1.step(2, 0) {} }
attempt { 1.step(2, "a") {} }
attempt { ("a".."aaa").step("a").to_a }
attempt { ([1]..[2]).step {} }
attempt { (..1).step(1) {} }

start = +"a"
attempt { [(start..).first(2).each { it << "!" }, start, (nil..nil).include?(1)] }
