# Pattern matching, and what it says when nothing fits.
def attempt = (p yield) rescue puts("#{$!.class}: #{$!.message}")

Point = Data.define(:x, :y)
limit = 5
[0, [1, [2, 3]], [9, :x, 7, 8], {total: 6, vip: true}, {total: 1}, Point.new(0, 2), "text", nil].each do |value|
  p case value
    in 0 | nil then :nothing
    in [Integer => a, [b, *c]] then [a, b, c]
    in [*, :x, after, *] then after
    in {total: Integer => total, **nil} then total
    in {total:, **rest} unless total < limit then rest
    in Point[x: 0, y:] then y
    else :other
    end
end
p(({a: 1} in {a: String}), (1 in ^limit))
attempt { 1 => String }
attempt { [1, 2] => [_] }
attempt { {a: 1} => {b:} }
attempt { {a: 1} => {} }
attempt { case 1 when 2 then 3 end }
attempt { case 1; in 2 then 3; in 4 then 5; end }

# An Array or a Hash is asked like any other object.
def first_of(value)
  case value
  in [first, *] then first
  in {first:} then first
  else :none
  end
end
reversed = [1, 2].tap { it.singleton_class.alias_method :deconstruct, :reverse }
shy = [1, 2].tap { def it.respond_to?(*) = false }
hidden = {first: 1}.tap { it.singleton_class.send :private, :deconstruct_keys }
3.times { p [[1, 2], {first: 3}, reversed, shy, hidden].map { first_of(it) } }

# Data is made alike from its members in order, out of order, and through a script's initialize.
Pair = Data.define(:left, :right)
Doubled = Class.new(Pair) { def initialize(left:, right:) = super(left: left * 2, right:) }
[Pair.new(1, 2), Pair.new(left: 1, right: 2), Pair.new(right: 2, left: 1), Doubled.new(1, 2)].each do |pair|
  pair => {left:, right:}
  p [left, right, pair.frozen?]
end
