# JSON's options and entry points. JSON.parse, the writer and the errors are built in.
module JSON
  VERSION = "2.9.1"
  NaN = Float::NAN
  Infinity = Float::INFINITY
  MinusInfinity = -Infinity
  UnparserError = GeneratorError
  WRITE = method(:write)
  private_constant :WRITE

  # How to write, and how deep the writer is. An object's to_json gets it and passes it on.
  class State
    attr_accessor :indent, :space, :space_before, :object_nl, :array_nl
    attr_accessor :allow_nan, :ascii_only, :max_nesting, :script_safe, :strict, :depth
    alias allow_nan? allow_nan
    alias ascii_only? ascii_only
    alias script_safe? script_safe
    alias strict? strict

    def self.from_state(options) = State === options ? options : new(Hash === options ? options : nil)

    def initialize(options = nil)
      @indent = @space = @space_before = @object_nl = @array_nl = "".freeze
      @allow_nan = @ascii_only = false
      @max_nesting = 100
      @script_safe = @strict = false
      @depth = 0
      configure(options) if options
    end

    def configure(options)
      unless options.respond_to?(:to_hash)
        raise TypeError, "wrong argument type #{options.class} (expected Hash)"
      end
      options.to_hash.each { |name, value| self[name == :escape_slash ? :script_safe : name] = value }
      self
    end
    alias merge configure

    def [](name) = instance_variable_get(:"@#{name}")

    def []=(name, value)
      instance_variable_set(:"@#{name}", value)
    end

    def to_h = instance_variables.to_h { [it[1..].to_sym, instance_variable_get(it)] }
    alias to_hash to_h

    def generate(value) = WRITE.call(value, self, false)
  end

  class << self
    def generate(value, options = nil) = write(value, State === options ? options : State.new(options), false)
    def fast_generate(value, options = nil) = generate(value, State.new(max_nesting: false).configure(options || {}))

    def pretty_generate(value, options = nil)
      return generate(value, options) if State === options
      generate(value, State.new(indent: "  ", space: " ", object_nl: "\n", array_nl: "\n").configure(options || {}))
    end

    # After the value come, each optional, an IO to write to, a nesting limit and options.
    def dump(value, *details)
      io = details.find { it.respond_to?(:write) }
      state = State.new(max_nesting: details.grep(Integer).first || false, allow_nan: true)
      details.grep(Hash) { state.configure(it) }
      text = generate(value, state)
      io&.write(text)
      io || text
    rescue NestingError
      raise ArgumentError, "exceed depth limit"
    end

    def parse!(source, options = nil) = parse(source, { max_nesting: false, allow_nan: true, **options })

    def load(source, visitor = nil, options = nil)
      visitor, options = nil, visitor if Hash === visitor
      source = source.read if source.respond_to?(:read)
      value = parse!(source.nil? || source == "" ? "null" : source, options)
      visit(value, visitor) if visitor
      value
    end
    alias unsafe_load load

    def [](value, options = nil) = value.respond_to?(:to_str) ? parse(value, options) : generate(value, options)

    private def visit(value, visitor)
      case value
      when Array then value.each { visit(it, visitor) }
      when Hash then value.each { |pair| pair.each { visit(it, visitor) } }
      end
      visitor.call(value)
    end
  end

  # Gives every object a to_json. One that is no JSON value is written as its to_s.
  module GeneratorMethods
    def to_json(state = nil, *) = WRITE.call(self, State.from_state(state), true)
  end
end

Object.include JSON::GeneratorMethods

module Kernel
  private def JSON(value, options = nil) = JSON[value, options]
end
