# Loops that index arrays: a sieve of primes and an insertion sort. Checksum: 21981749

def primes_below(limit)
  composite = Array.new(limit, false)
  primes = []
  (2...limit).each do |candidate|
    next if composite[candidate]

    primes << candidate
    multiple = candidate * 2
    while multiple < limit
      composite[multiple] = true
      multiple += candidate
    end
  end
  primes
end

def insertion_sort(values)
  1.upto(values.size - 1) do |i|
    while i > 0 && values[i - 1] > values[i]
      values[i - 1], values[i] = values[i], values[i - 1]
      i -= 1
    end
  end
  values
end

def bench
  primes = primes_below(300_000)
  sorted = insertion_sort(primes.first(1500).map { |prime| prime * 7919 % 10_007 })
  primes.size + sorted[500] * sorted[1000]
end
