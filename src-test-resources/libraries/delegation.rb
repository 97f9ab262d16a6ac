# Forwardable, SimpleDelegator, DelegateClass and Singleton.
require "forwardable"
require "delegate"
require "singleton"

class Basket
  extend Forwardable
  def_delegators :@items, :size, :each, :<<
  def_delegator :prices, :sum, :total
  def_delegator "self.class", :name, :kind
  delegate [:first, :last] => :@items

  def initialize = @items = []
  private def prices = @items.map { it * 2 }
end
basket = Basket.new
basket << 1 << 2
p basket.size, basket.total, basket.total(10), basket.kind, basket.last

class Shouting < SimpleDelegator
  def upcase = "#{super}!"
end
word = Shouting.new(+"hi")
p word.upcase, word.size, word == "hi", word.respond_to?(:reverse), word.to_s
word.__setobj__("bye")
p word.upcase, (word.nope rescue $!.class)

class Stack < DelegateClass(Array)
  def initialize = super([])
  def peek = last
end
p Stack.new.tap { it.push(1, 2) }.peek

class Settings
  include Singleton
end
p Settings.instance.equal?(Settings.instance), (Settings.new rescue $!.message), (Settings.instance.dup rescue $!.class)
