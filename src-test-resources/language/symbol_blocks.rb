def names(list) = list.map(&:name)
def kept(&block) = block
def capture = kept(&:name)

class Named
  def name = "public"
end

class Secret
  private def name = "private"
end

class Ghost
  def method_missing(name) = "missing #{name}"
end

3.times { p names([Named.new, Ghost.new, :symbol]) }
begin
  names([Named.new, Secret.new])
rescue NoMethodError => error
  puts error.message
end

p capture.lambda?, capture.arity, capture.call(Named.new)
p [1, 2, 3].inject(&:+), [10, 20].each_with_index.map(&:+), (1..4).select(&:even?)

class Named
  def name = "changed"
end
p names([Named.new])

class Symbol
  def to_proc = ->(value) { "#{self} of #{value.class}" }
end
p names([Named.new])
