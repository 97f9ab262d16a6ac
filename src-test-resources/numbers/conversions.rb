# Integer(), Float() and Rational() take only a text that is a number from end to end.

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

[" 1_000 ", "0x1f", "0b11", "017", "-0d9", "08", "1__0", "1.5", "", nil, 3.9].each { |value| attempt { Integer(value) } }
["1e3", "-.5", "1_0.2_5", "0x1p-1", "1e", "1,5", "NaN", nil, 3r].each { |value| attempt { Float(value) } }
["1/3", " -1.5/2 ", "2e-2", "1/0", "1/x", nil, 0.25].each { |value| attempt { Rational(value) } }
p Integer("z", 36), Integer("x", exception: false), Float("x", exception: false), Rational("x", exception: false)
attempt { Integer(12, 8) }
