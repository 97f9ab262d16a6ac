# Gives a class exactly one instance, made on first use.
module Singleton
  def clone = raise(TypeError, "can't clone instance of singleton #{self.class}")
  def dup = raise(TypeError, "can't dup instance of singleton #{self.class}")

  # What a class gains by including Singleton.
  module SingletonClassMethods
    def instance = @singleton__instance__ ||= new
    def clone = super.tap { it.instance_variable_set(:@singleton__instance__, nil) }
  end

  def self.included(type)
    raise TypeError, "Inclusion of the OO-Singleton module in module #{type}" unless Class === type

    type.private_class_method(:new, :allocate)
    type.extend(SingletonClassMethods)
  end
  private_class_method :included
end
