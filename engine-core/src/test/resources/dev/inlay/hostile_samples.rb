# What BuiltinAuditTest calls the built-ins with. $size is the length of a huge array.
%w[bigdecimal date json logger securerandom strscan time].each { require it }

def nest(depth, seed) = depth.times.inject(seed) { |inner, _| yield inner }
def failure = yield rescue $!

def empty_receiver
  $receiver.clear if $receiver.respond_to?(:clear) && !$receiver.frozen?
end

# Empties the receiver whenever a built-in asks it anything.
class Saboteur
  { to_int: 2, to_str: "a", to_s: "a", inspect: "a", to_ary: [1, 2], hash: 1, "==": false, eql?: false, "<=>": -1 }
    .each { |name, answer| define_method(name) { |*| empty_receiver; answer } }
end

class Endless
  include Enumerable
  def each = loop { yield 1, 2 }
end

class Roster < java.util.ArrayList; end
Pair = Struct.new(:left, :right)
Point = Data.define(:x, :y)
enum Colour
  Red
  Green
end

TEXT = ("a" * (8 * $size)).freeze
WORDS = ("é😀 1,\n" * $size).freeze
DIGITS = ("7" * (8 * $size)).freeze
LIST = Array.new($size) { it * 7919 % 1000 }.freeze
TEXTS = ([TEXT] * 1000).freeze
TABLE = (1..$size / 8).to_h { [it, TEXT] }.freeze
MEMBERS = TABLE.keys.to_set.freeze
BIG = (1 << 16 * $size) / 7
OTHER_BIG = (1 << 8 * $size) / 11
DEEP = nest(20_000, []) { [it].freeze }
DEEP_TABLE = nest(20_000, {}) { { key: it }.freeze }
SHARING = nest(60, [1]) { [it, it].freeze }
SHARING_TABLE = nest(60, {}) { { left: it, right: it }.freeze }
SHARING_PAIR = nest(60, 1) { Pair.new(it, it).freeze }
NAME = TEXT.to_sym
LONG_DECIMAL = BigDecimal("0." + "7" * [$size, 40_000].min)

ARGUMENTS = {
  "nil" => nil, "0" => 0, "-1" => -1, "a million" => 10**6, "2**31 - 1" => 2**31 - 1, "-2**31" => -2**31,
  "2**63 - 1" => 2**63 - 1, "-2**63" => -2**63, "OTHER_BIG" => OTHER_BIG, "1e300" => 1e300, "NaN" => Float::NAN,
  "Infinity" => Float::INFINITY, "a tiny Rational" => Rational(1, 10**40), "1e999999999" => BigDecimal("1e999999999"),
  "''" => "", "TEXT" => TEXT, "WORDS" => WORDS, "DIGITS" => DIGITS, "a huge exponent" => "1e999999999",
  "wide directives" => "%999999999d %999999999N", "brackets" => ("[(" * $size).freeze, "NAME" => NAME,
  "an explosive Regexp" => /(a*)*\1b/, "LIST" => LIST, "TEXTS" => TEXTS, "DEEP" => DEEP, "SHARING" => SHARING,
  "TABLE" => TABLE, "SHARING_TABLE" => SHARING_TABLE, "1.." => (1..), "a wide Range" => (-2**63..2**63 - 1),
  "0..2**31" => (0..2**31), "Endless" => Endless.new, "Saboteur" => Saboteur.new
}.freeze

BLOCKS = {
  "an endless block" => proc { nil while true },
  "a block that empties" => proc { |first| empty_receiver; first },
  "a block that grows" => proc { $receiver << "a" if $receiver.respond_to?(:concat); 1 },
  "a block that gives TEXT" => proc { TEXT },
  "a block that gives SHARING" => proc { SHARING }
}.freeze

# Each is evaluated anew for every call, so that a built-in may change it.
RECEIVERS = <<~'RUBY'.lines(chomp: true).to_h { [it, eval("-> { #{it} }")] }
  Object.new
  self
  nil
  true
  false
  3
  -2**63
  BIG
  1.5
  1e308
  Rational(2, 3)
  Rational(OTHER_BIG)
  Class.new(Numeric).new
  BigDecimal("1.5")
  BigDecimal("1e999999999")
  BigDecimal("1e-999999999")
  LONG_DECIMAL
  +"a é😀 b"
  TEXT.dup
  WORDS.dup
  DIGITS.dup
  :a
  NAME
  /(a*)*\1b/
  /(?<first>a)(b)?/.match(TEXT)
  Encoding::UTF_8
  StringScanner.new(+"a é😀 b").tap { it.scan(/a/) }
  StringScanner.new(WORDS)
  [3, 1, 2, 5]
  [Saboteur.new, Saboteur.new, Saboteur.new]
  LIST.dup
  TEXTS.dup
  DEEP.dup
  SHARING.dup
  { 1 => 2, "a" => Saboteur.new, b: 3 }
  TABLE
  DEEP_TABLE.dup
  SHARING_TABLE.dup
  Set[1, "a", Saboteur.new]
  MEMBERS
  (1..)
  (-2**63..2**63 - 1)
  (OTHER_BIG..BIG)
  (-Float::INFINITY..1e300)
  ("a"..TEXT)
  Endless.new
  [1].cycle
  (1..).lazy.map { it }
  (1..).each + [1]
  Enumerator.product(1.., 1..)
  1.step(by: 3)
  0.0.step(1e300, 1e-300)
  Enumerator::Yielder.new { it }
  Enumerator::Generator.new { |out| loop { out << 1 } }
  SHARING_PAIR.dup
  Point.new(SHARING, DEEP)
  Colour::Red
  Module.new
  Class.new { def a = 1 }
  proc { |first, second| first }
  1.method(:+)
  Integer.instance_method(:+)
  binding
  $stdout
  Logger.new($stdout)
  Random.new(1)
  Object.new.extend(Math, JSON, SecureRandom, BigMath)
  Time.utc(2024, 2, 29)
  Time.utc(900_000_000)
  Date.new(2024, 2, 29)
  DateTime.new(-900_000_000)
  Date::Infinity.new
  RuntimeError.new(TEXT)
  failure { raise "a" }.backtrace_locations.first
  failure { SHARING.missing }
  failure { {}.fetch(1) }
  failure { throw :a }
  failure { [].each.next }
  failure { "a".freeze << "b" }
  failure { { a: 1 } => { b: } }
  LocalJumpError.new
  LoadError.new
  SyntaxError.new
  SystemExit.new
  SystemCallError.new("a", 1)
  java.util.ArrayList.new([3, 1, 2])
  java.util.HashMap.new({ 1 => 2 })
  java.util.ArrayDeque.new([1])
  java.util.UUID.new(1, 2)
  java.util
  java.util.HashSet.new([1])
  java.util.Comparator
  java.util.Comparator.java_class
  Roster.new
  $record
RUBY
