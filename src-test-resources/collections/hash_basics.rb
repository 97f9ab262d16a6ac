# Defaults, look-ups and transformations of hashes.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

prices = { tea: 3, "jam" => 4, 7 => nil }
attempt { prices }
attempt { ({ "a b": 1, a?: 2, "a=": 3, "+": 4, A: 5, "@a": 6, "9": 7, nil => {} }) }
attempt { [prices.fetch(:x, 0), prices.fetch(:x) { it }, prices.values_at(:tea, :x), prices.key(4), prices.assoc(7.0)] }
attempt { prices.fetch(:milk) }
attempt { prices.fetch("x" * 80) }
attempt { [prices.slice(7, :tea), prices.except(7), prices.compact, prices.invert, prices.flatten] }
attempt { [prices.select { |_, price| price }, prices.reject { |name| name == 7 }, prices.any? { |_, price| price == 4 }] }
attempt { [prices.transform_keys(&:to_s), prices.transform_keys({ tea: :chai }), prices.transform_values(&:to_i)] }
attempt { ({ 1 => :a, 2 => :b }).transform_keys!(&:succ) }
attempt { prices.merge({ tea: 1 }, { tea: 2, egg: 5 }) { |_, old, new| old + new } }
attempt { [prices.map { |name, price| [price, name] }, prices.map(&->(name, _) { name }), prices.min_by { |name, _| name.to_s }] }
attempt { prices.each(&->(name, price) {}) }
attempt { prices.to_h { |name, price| [name.to_s, price] } }
attempt { prices.to_h { 1 } }
attempt { [{ a: 1 } <= { a: 1, b: 2 }, { a: 1 } > { a: 1 }, { a: 1 } == { a: 1.0 }, { a: 1 }.eql?({ a: 1.0 })] }
attempt { [{ a: 1, b: 2 }.hash == { b: 2, a: 1 }.hash, %i[tea x].map(&prices)] }
attempt { [Hash[[[1, 2], [3]]], Hash[1, 2], Hash(nil), Hash.new(5)[:x], Hash.new(capacity: 9)] }
attempt { Hash[1] }
attempt { Hash[[1]] }
attempt { Hash.new(1) { 2 } }
attempt { Hash.new(size: 1) }
attempt { Hash.new(&->(only) {}) }
attempt { Hash.new { |hash, n| hash[n] = n < 2 ? n : hash[n - 1] + hash[n - 2] }[80] }
attempt { Hash.new(0).then { [it.merge({})[:x], it.select { true }[:x], it.dig(:x)] } }
attempt { { a: 1 }.freeze.delete(:b) }

name = +"key"
copied = { name => 1 }
identical = {}.compare_by_identity
identical[name] = 1
name << "s"
attempt { [copied, copied.keys[0].frozen?, identical[name], identical["keys"]] }

path = [1]
stale = (1..9).to_h { [it, it] }.merge(path => :found)
path << 2
attempt { [stale[[1]], stale.rehash[path]] }
