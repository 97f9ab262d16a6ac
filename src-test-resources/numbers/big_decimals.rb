# BigDecimal, for money.
require "bigdecimal"
require "bigdecimal/util"

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

price = BigDecimal("19.99")
p price * 3, price + 0.01, 20 - price, price / 4, price / 3, price.div(7, 5), price.div(2), price.divmod(-6), price.remainder(-6), price**2
p %w[0.1 0.2].sum(&:to_d) == "0.3".to_d, price <=> 20r, 1.50.to_d.eql?("1.5".to_d), %w[1.0 1.00].map(&:to_d).uniq.size
p %i[up down half_up half_down banker ceiling floor].map { |mode| "-2.665".to_d.round(2, mode).to_s("F") }
p price.round, price.round(1), price.round(-1), price.floor(1), price.ceil, price.fix, price.frac, "2.5".to_d.round(half: :even)
p price.to_s, price.to_s("+F"), price.to_digits, "0.000012345".to_d.to_s(2), price.to_f, price.to_r, price.split, format("%.3f", price)
p price.precision, price.scale, price.exponent, price.sign, 2.675.to_d(3), (2r / 3).to_d(4), "12abc".to_d, nil.to_d
p "2".to_d.sqrt(20).round(18), "1.05".to_d.power("0.5".to_d, 20), "3".to_d**-1, BigMath.log(price, 20).round(18), BigMath.exp(price, 12)
infinity = BigDecimal("Infinity")
p infinity - infinity, -1 / infinity, BigDecimal("NaN") == BigDecimal("NaN"), infinity > price, BigDecimal("-0") * 5

BigDecimal.save_rounding_mode do
  BigDecimal.mode(BigDecimal::ROUND_MODE, :down)
  p price.round(1)
end
BigDecimal.save_limit do
  BigDecimal.limit(3)
  p price * 7
end
p price.round(1), price * 7
attempt { BigDecimal("12abc") }
attempt { BigDecimal(0.1) }
attempt { price + nil }
attempt { price % 0 }
attempt { infinity.to_i }
