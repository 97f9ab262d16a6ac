# Integers of any size.

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

edge = 2**63 - 1
p edge + 1, -edge - 2, edge * 2, (-edge - 1) / -1, (-edge - 1).abs, edge + 1 - 1 == edge, 3037000500**2
p [[7, 2], [-7, 2], [7, -2], [-(10**20), 7], [10**20, -(10**19) - 1]].map { |a, b| [a.divmod(b), a.remainder(b), a.ceildiv(b)] }
p 2**-2, (-1)**(10**30 + 1), 4**0.5, 7.pow(10**20, 1_000_003), 7.pow(3, -5), 12.gcdlcm(18), (10**40).fdiv(3 * 10**39)
p 1 << 64, -5 >> 1, 5 << -1, -1 >> 2**70, (2**70 | 5) & -2, 2**65 ^ -1, ~(2**64), 0b110101[1..3], 0b110101[2, 3], -4[99]
p 255.to_s(16), (36**15).to_s(36), 1234.digits, (10**25).digits(10**10), Integer.sqrt(10**41), (-256).bit_length, 65.chr
p 2**53 + 1 > 2.0**53, 10**400 < Float::INFINITY, 1 <=> Float::NAN, 1 == 1.0, 1.eql?(1.0)
p 25.round(-1), 25.round(-1, half: :even), -25.round(-1, half: :down), 21.ceil(-1), -21.floor(-1), -29.truncate(-1)
p 3.times.to_a, 3.times.size, 1.upto(3.5).to_a, 3.downto(1).size, (edge - 1).upto(edge + 1).to_a

# These are large enough to be worked out in pieces.
large = 7**150_000
divisor = 3**170_000 + 1
quotient, rest = (large * large).divmod(divisor)
p quotient % 999_983, rest % 999_983, Integer.sqrt(large * large - 1) == large - 1, large.to_s[60_000, 12], (7**3000).digits.sum

cents = Struct.new(:amount) { def coerce(number) = [number * 100, amount] }
p 2 + cents.new(50), 2.5 * cents.new(2), 1 < cents.new(150), 1 <=> cents.new(100)
attempt { 1 / 0 }
attempt { 1 + nil }
attempt { 1 < "2" }
attempt { 1 & 1.5 }
attempt { 2**(2**64) }
attempt { 10.to_s(37) }
attempt { Integer.sqrt(-1) }
attempt { 256.chr }
