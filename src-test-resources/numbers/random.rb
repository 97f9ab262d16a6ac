# A seed gives the numbers that it gives on CRuby.
require "securerandom"

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

[42, -7, 2**32, 2**70 + 5].each do |seed|
  random = Random.new(seed)
  p [random.rand, random.rand(100), random.rand(2**40), random.rand(10**30), random.rand(1.0..2.0), random.rand(5...9), random.rand(2.5)]
end
original = Random.new(1)
copy = original.dup
p copy == original, copy.rand == original.rand, copy.seed
srand(3)
p rand, rand(-10), rand(1...1), Random.rand(1..6), [1, 2, 3, 4, 5].shuffle, srand(4)
attempt { Random.rand(0) }

p SecureRandom.hex(4).match?(/\A\h{8}\z/), SecureRandom.uuid.match?(/\A\h{8}-\h{4}-4\h{3}-[89ab]\h{3}-\h{12}\z/)
p SecureRandom.base64(4).size, SecureRandom.urlsafe_base64(4).size, SecureRandom.alphanumeric(3, chars: %w[x y]).count("xy"), SecureRandom.random_number(1)
