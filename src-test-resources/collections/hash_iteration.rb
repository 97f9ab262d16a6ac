# Changing a hash while it is being iterated, and keys chosen to collide.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

stock = (1..20).to_h { [it, it] }
seen = []
stock.each do |key, _|
  seen << key
  stock.delete(key)
  stock.delete(key + 1)
end
p seen, stock

stock = { a: 1, b: 2 }
attempt { stock.each { |key, count| stock[key] = count * 2 } }
attempt { stock.each { stock[:c] = 3 } }
attempt { stock.each { stock.rehash } }
attempt { stock.merge!(c: 3) }
attempt { stock.each_key.map { stock.clear; it } }

# Java gives all of these the same hash code.
words = %w[Aa BB].repeated_permutation(12).map(&:join)
numbers = (1..5000).map { it << 32 | it }
[words, numbers, words.map { [it] }].each do |keys|
  table = keys.each_with_index.to_h
  keys.each_slice(2) { |first, _| table.delete(first) }
  p [table.size, table[keys[1]], table[keys[2]], table.dup[keys[-1]], keys.count { table.key?(it) }]
end
