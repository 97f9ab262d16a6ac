# Compound and multiple assignment evaluate each receiver and index once, from left to right.
def note(value) = value.tap { print "#{it.inspect} " }

box = Struct.new(:count).new(1)
list = [1, 2]
note(box).count += note(2)
note(list)[note(0)] *= note(5)
note(list)[note(1)], note(box).count = note(:a), note(:b)
p list, box

a, (b, *c), *d, e = 1, [2, 3, 4], 5
f, g = g, f = 1, 2
h, = nil
*i = nil
p [a, b, c, d, e, f, g, h, i]

nothing = nil
p((nothing&.count += 1), (box.count = 7))
@once ||= note(1)
@once ||= note(2)
LIMIT ||= 3
table = Hash.new(0)
table[:x] &&= 4
p @once, LIMIT, table

if /(?<year>\d{4})-(?<month>\d+)?/ =~ "on 2024-"
  p year, month, $~.pre_match, $1, $+
end
p defined?(zip), defined?(puts), defined?(@none), defined?(String::Nope), defined?(a = 1), defined?(yield), defined?([a, zip])
