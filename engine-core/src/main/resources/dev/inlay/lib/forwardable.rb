# Defines instance methods that pass their call on to another object.
module Forwardable
  # The accessor is a method's name, or an expression such as "@items" or "self.class".
  def def_delegator(accessor, method, name = method)
    define_method(name, &Forwardable.forwarder(self, accessor, method))
  end

  def def_delegators(accessor, *methods)
    (methods.map(&:to_sym) - %i[__send__ __id__]).each { def_delegator(accessor, it) }
  end

  def delegate(methods_to_accessors)
    methods_to_accessors.each { |methods, accessor| def_delegators(accessor, *methods) }
  end

  alias def_instance_delegator def_delegator
  alias def_instance_delegators def_delegators
  alias instance_delegate delegate

  def self.forwarder(owner, accessor, method)
    accessor = accessor.to_s
    # Made now, since the owner may be sealed by the time of the call.
    unless accessor.match?(/\A(@\w+|(?!self\z)[a-z_]\w*[?!]?)\z/)
      expression = owner.class_eval("::Module.new { define_method(:target) { #{accessor} } }").instance_method(:target)
    end
    proc do |*arguments, **keywords, &block|
      target =
        if accessor.match?(/\A@\w+\z/) then instance_variable_get(accessor)
        elsif expression.nil? || respond_to?(accessor, true) then __send__(accessor)
        else expression.bind_call(self)
        end
      target.__send__(method, *arguments, **keywords, &block)
    end
  end
end

# The same for one object's own methods, such as a class's.
module SingleForwardable
  def def_delegator(accessor, method, name = method)
    define_singleton_method(name, &Forwardable.forwarder(singleton_class, accessor, method))
  end

  def def_delegators(accessor, *methods)
    (methods.map(&:to_sym) - %i[__send__ __id__]).each { def_delegator(accessor, it) }
  end

  def delegate(methods_to_accessors)
    methods_to_accessors.each { |methods, accessor| def_delegators(accessor, *methods) }
  end

  alias def_single_delegator def_delegator
  alias def_single_delegators def_delegators
  alias single_delegate delegate
end
