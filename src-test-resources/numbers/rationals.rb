# Rationals are exact.

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

third = Rational(2, -6)
p third, third.to_s, third + 1, 1 - third, third * 3, third / 2r, third**-2, third + 0.5, 4r**0.5, 7.quo(2), 1.5r, [third, 1r].sum
p third <=> -0.3, third == Rational("-1/3"), 2r == 2, 2r.eql?(2), { 1r / 2 => :half }[0.5r], 3.5r.divmod(1r / 3)
p 2.5r.round, 2.5r.round(half: :even), (22r / 7).round(2), third.floor, third.ceil(1), 1250r.truncate(-2), third.to_f
p 0.75.to_r, 0.3.rationalize, 3.14159.rationalize(0.001), (22r / 7).rationalize(1r / 10), "1.25 m".to_r, "x".to_r, nil.to_r
attempt { third / 0 }
attempt { third + "1" }
attempt { third.round(1.0) }
