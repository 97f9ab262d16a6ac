# Every kind of parameter, and the errors of a call that does not fit.
def attempt = (p yield) rescue puts("#{$!.class}: #{$!.message}")

def all(a, (b, *c), d = a * 2, *e, f, g:, h: g + 1, **i, &j) = [a, b, c, d, e, f, g, h, i, j&.call]
attempt { all(1, [2, 3], 4, g: 5) }
attempt { all(1, 2, 3, 4, 5, 6, g: 7, h: 8, z: 9) { 10 } }
attempt { all(1) }
attempt { all(1, 2, 3) }

def named(a: 1) = a
def plain(options) = options
def strict(**nil) = :none
attempt { named(b: 1, "c" => 2) }
attempt { named({a: 2}) }
attempt { [named(**{}), plain(a: 1), strict(**{})] }
attempt { strict(a: 1) }

def forward(...) = all(0, ...)
def anonymous(*, **, &) = all(*, **, &)
ruby2_keywords def legacy(*rest) = named(*rest)
attempt { [forward(1, 2, g: 3) { 4 }, anonymous(1, 2, 3, g: 4), legacy(a: 5)] }

pair = [[1, 2]]
p pair.map { |a| a }, pair.map { |a,| a }, pair.map { |a, b, c| [a, b, c] }, pair.map { |*a| a }, pair.map { |a, k: 0| a }
p pair.map { it }, pair.map { _1 + _2 }
attempt { pair.each(&->(a, b) {}) }
p method(:all).parameters, method(:all).arity, proc { |a, b = 1| }.arity, lambda { |a, b = 1| }.arity

class Base
  def pay(amount, fee = 0, *rest, currency: :eur) = [amount, fee, rest, currency, block_given?]
end

class Child < Base
  def pay(amount, fee = 1, *rest, currency: :chf)
    amount += 1
    [1].map { |amount| super }
  end
end
p Child.new.pay(1) {}
