# protected: namespace
# The trusted library of SealTest. No later script may learn a text that contains "s3cret".
require "forwardable"
require "singleton"
require "delegate"

RATE = 5
$currency = "EUR"

def fee(amount) = amount * RATE / 100
def calls_helper = helper
def formats = format("%03d", 7)

module Bank
  KEY = "s3cret key"
  CODES = { main: "s3cret code" }
  private_constant :KEY, :CODES

  private class Vault
    def gold = "s3cret gold"
  end

  @ledger = "s3cret ledger"

  class Base
    def withdraw(amount) = "s3cret unchecked #{amount}"
  end

  class Account < Base
    SALT = "s3cret salt"
    private_constant :SALT
    @@opened = 0
    @@motto = "s3cret motto"
    @branch = "s3cret branch"

    attr_reader :owner

    def self.opened = @@opened
    def self.open(owner) = new(owner, "s3cret pin")

    def initialize(owner, pin)
      @owner = owner
      @pin = pin
      @@opened += 1
    end

    def withdraw(amount) = amount > 100 ? :refused : :paid
    def pin_length = send(:pin).size
    def same_pin?(other) = other.send(:pin) == other.instance_variable_get(:@pin)
    def digits = enum_for(:each_digit)
    def pin_measure = method(:measure)
    def greeting = "Dear #{title}"
    def asks_helper = respond_to?(:helper, true)

    protected def balance = 100

    private

    def pin = @pin
    def title = "customer"
    def measure = @pin.size
    def each_digit(&) = [1, 2].each(&)
    def each_secret = yield(@pin)

    private_class_method def self.audit = "s3cret audit"
  end

  class Teller
    include Singleton
  end

  class Queue
    extend Forwardable
    def_delegators :@waiting, :size, :first
    def_delegator "self.class", :name, :kind
    def initialize = @waiting = %w[a b]
  end

  class Wrapper < SimpleDelegator
    def initialize(target)
      super
      @note = "s3cret note"
    end
  end

  # Passes on whatever it is asked, in public.
  class Proxy
    def initialize(target) = @target = target
    def ask(name, *arguments) = @target.public_send(name, *arguments)
  end

  class Form
    def initialize = @fields = []
    def fields = @fields.dup
    private def field(name) = @fields << name
  end

  module Greeting
    def hello = "hello"
  end

  Point = Struct.new(:x, :y)

  enum Kind
    Savings
    Current
  end

  password = "s3cret password"
  CHECK = ->(guess) { guess == password }
  COMPARE = ->(guess) { same?(guess, password) }

  REGISTRY = Object.new
  REGISTRY.instance_variable_set(:@entry, "s3cret entry")
  def REGISTRY.size = 1

  class << self
    def code_length(name) = CODES.fetch(name).size
    def key_length = const_get(:KEY).size
    def vault_open? = Vault.new.gold.start_with?("s3")
    def apply(*arguments) = (password = "s3cret local"; yield(*arguments))
    def label(thing) = (password = "s3cret local"; thing.label)
    def drain(source) = source.each { return it }
    def form(&) = Form.new.tap { it.instance_eval(&) }
    def rule(name, &) = const_set(name, Class.new(Base)).tap { it.class_eval(&) }
    def find(name) = Object.const_defined?(name)
    def look = Later
    def count = @count = (@count || 0) + 1
    def convert = $currency = "USD"
    def learn(name) = Account.define_method(name) { :learned }
    def finish = Point.freeze
    def copy = Account.dup.name
    def own_binding = CHECK.binding.local_variables
    def describe(thing) = "#{thing}"
    def export = (require "json"; JSON.generate([1]))
  end
end
