# Defines instance methods that pass their call on to another object.
module Forwardable
  # The accessor is a method's name, or an expression such as "@items" or "self.class".
  def def_delegator(accessor, method, name = method)
    define_method(name, &Forwardable.forwarder(accessor, method))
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

  def self.forwarder(accessor, method)
    accessor = accessor.to_s
    proc do |*arguments, **keywords, &block|
      target =
        if accessor.match?(/\A@\w+\z/) then instance_variable_get(accessor)
        elsif respond_to?(accessor, true) then __send__(accessor)
        else self.class.class_eval("proc { #{accessor} }").then { instance_exec(&it) }
        end
      target.__send__(method, *arguments, **keywords, &block)
    end
  end
end

# The same for one object's own methods, such as a class's.
module SingleForwardable
  def def_delegator(accessor, method, name = method)
    define_singleton_method(name, &Forwardable.forwarder(accessor, method))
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
