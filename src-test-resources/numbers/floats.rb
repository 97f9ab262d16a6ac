# Floats: their shortest text, rounding, and Math.

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

p 0.1 + 0.2, 2e23, 1e23, 5e-324, 2.0**-44, Float::MAX, 1e14, 1e15, 1234567890123456.8, 0.0001, 0.00001, -0.0, 12345678.9, 0 / 0.0
p [2.5, 3.5, -2.5].map { [it.round, it.round(half: :even), it.round(half: :down)] }
p 2.675.round(2), 1.005.round(2), 0.285.round(2), 2.665.round(2, half: :even), 0.29.floor(2), 1.21.ceil(1), -1.29.truncate(1)
p 1234.5.round(-2), 1e20.round, 0.1.round(20), 1.0e-9.round(2), 0.1234567890123456.round(15)
p 7.5.divmod(-2), -7.5 % 2, -7.5.remainder(2), 7.5.div(2), 1 / 0.0, 2.0**-1, 1.0.next_float, -1.5.to_i, (1 / 0.0).infinite?
p Math.sqrt(16), Math.cbrt(27), Math.hypot(3, 4), Math.log(1000, 10), Math.log2(2**70), Math.log10(10**400), Math.frexp(12.0), Math.gamma(6)
p [Math.erf(0.5), Math.erfc(2), Math.gamma(-1.5), Math.lgamma(200)[0], Math.asinh(1), Math.acosh(2), Math.atanh(0.5)].map { it.round(10) }
attempt { Float::NAN.round }
attempt { 1.5.divmod(0) }
attempt { 1.5.round(half: :sideways) }
attempt { Math.sqrt(-1) }
attempt { Math.sqrt("4") }
