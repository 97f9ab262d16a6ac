# Fills, reads, prunes and walks hashes with Integer, String and Symbol keys. Checksum: 334290586

SKUS = Array.new(2000) { |i| "sku-#{i * 37}" }

def bench
  visits = Hash.new(0)
  stock = {}
  100_000.times do |i|
    visits[i * 7919 % 20_011] += 1
    entry = (stock[SKUS[i * 31 % SKUS.size]] ||= { count: 0, weight: i % 9 })
    entry[:count] += i % 5
  end
  0.step(20_010, 3) { |key| visits.delete(key) }

  total = 0
  visits.each { |key, count| total += key * count if visits.key?(key + 1) }
  total + stock.sum { |sku, entry| sku.size + entry[:count] * entry[:weight] }
end
