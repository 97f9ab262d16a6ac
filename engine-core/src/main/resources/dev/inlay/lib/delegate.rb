# An object that passes what it does not know to the object that `__getobj__` gives.
class Delegator < BasicObject
  # Kernel's public methods, less those that should speak for the target.
  basics = ::Kernel.dup
  basics.undef_method(:to_s, :inspect, :!~, :===, :<=>, :hash)
  basics.private_instance_methods.grep_v(/\A(initialize_|respond_to_missing|block_given)/).each { basics.undef_method(it) }
  include basics

  def self.const_missing(name) = ::Object.const_get(name)

  def initialize(target)
    __setobj__(target)
  end

  def __getobj__ = ::Kernel.raise(::NotImplementedError, "need to define '__getobj__'")
  def __setobj__(_) = ::Kernel.raise(::NotImplementedError, "need to define '__setobj__'")

  def ==(other) = other.equal?(self) || __getobj__ == other
  def !=(other) = !other.equal?(self) && __getobj__ != other
  def eql?(other) = other.equal?(self) || other.eql?(__getobj__)
  def ! = !__getobj__

  def methods(all = true) = __getobj__.methods(all) | super
  def public_methods(all = true) = __getobj__.public_methods(all) | super
  def protected_methods(all = true) = __getobj__.protected_methods(all) | super

  def freeze
    __getobj__.freeze
    super()
  end

  private

  def method_missing(name, ...)
    unset = false
    target = __getobj__ { unset = true }
    if !unset && ::Kernel.instance_method(:respond_to?).bind_call(target, name)
      target.__send__(name, ...)
    elsif ::Kernel.method_defined?(name) || ::Kernel.private_method_defined?(name)
      ::Kernel.instance_method(name).bind_call(self, ...)
    else
      super
    end
  end

  def respond_to_missing?(name, _)
    target = __getobj__ { return false }
    ::Kernel.instance_method(:respond_to?).bind_call(target, name)
  end

  def initialize_clone(original, freeze: nil) = __setobj__(original.__getobj__.clone(freeze:))
  def initialize_dup(original) = __setobj__(original.__getobj__.dup)
end

# A delegator that holds its target, which can be replaced.
class SimpleDelegator < Delegator
  def __getobj__
    return @delegated if defined?(@delegated)

    block_given? ? yield : ::Kernel.raise(::ArgumentError, "not delegated")
  end

  def __setobj__(target)
    ::Kernel.raise ::ArgumentError, "cannot delegate to self" if equal?(target)

    @delegated = target
  end
end

# A superclass that has each of this class's methods, and passes it to the wrapped instance.
def DelegateClass(type, &body)
  kept = Delegator.instance_methods + %i[to_s inspect =~ !~ ===]
  delegator = Class.new(SimpleDelegator)
  { public: type.public_instance_methods, protected: type.protected_instance_methods }.each do |visibility, names|
    (names - kept).each do |name|
      delegator.define_method(name) { |*arguments, **keywords, &block| __getobj__.__send__(name, *arguments, **keywords, &block) }
      delegator.__send__(visibility, name)
    end
  end
  delegator.class_eval(&body) if body
  delegator
end
