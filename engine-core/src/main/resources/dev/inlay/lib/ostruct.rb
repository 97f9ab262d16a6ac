# A record whose fields appear as they are assigned.
class OpenStruct
  def initialize(fields = nil)
    @table = {}
    fields&.each_pair { |name, value| self[name] = value }
  end

  def [](name) = @table[name.to_sym]

  def []=(name, value)
    raise FrozenError.new("can't modify frozen #{self.class}: #{inspect}", receiver: self) if frozen?

    name = name.to_sym
    define_field(name) unless @table.key?(name)
    @table[name] = value
  end

  def dig(name, *rest)
    raise TypeError, "#{name.inspect} is not a symbol nor a string" unless name.respond_to?(:to_sym)

    @table.dig(name.to_sym, *rest)
  end

  def to_h(&) = @table.dup.to_h(&)

  def each_pair(&block)
    return to_enum(:each_pair) { @table.size } unless block

    @table.each_pair(&block)
    self
  end

  def delete_field(name)
    key = name.to_sym
    unless @table.key?(key)
      return yield if block_given?

      raise NameError.new("no field '#{key}' in #{self}", key)
    end
    singleton_class.remove_method(key, :"#{key}=") if singleton_class.method_defined?(key, false)
    @table.delete(key)
  end

  def ==(other) = OpenStruct === other && table == other.table
  def eql?(other) = OpenStruct === other && table.eql?(other.table)
  def hash = @table.hash

  def freeze
    @table.freeze
    super
  end

  def inspect
    name = Kernel.instance_method(:class).bind_call(self)
    return "#<#{name} ...>" if @inspecting&.any?

    begin
      @inspecting = [] unless frozen?
      @inspecting&.push(true)
      "#<#{name}#{@table.map { |key, value| " #{key}=#{value.inspect}" }.join(",")}>"
    ensure
      @inspecting&.pop
    end
  end
  alias to_s inspect

  protected attr_reader :table

  private

  def initialize_copy(original)
    @table = {}
    original.table.each { |name, value| self[name] = value }
  end

  # A field is served by method_missing, unless an inherited method such as `display` would win.
  def define_field(name)
    return unless Object.method_defined?(name) && !OpenStruct.method_defined?(name, false)
    return if name.start_with?("__") || name.end_with?("?") || name == :singleton_class

    singleton_class.define_method(name) { @table[name] }
    singleton_class.define_method(:"#{name}=") { |value| self[name] = value }
  end

  def method_missing(name, *arguments)
    if name.match?(/\w=\z/)
      raise ArgumentError, "wrong number of arguments (given #{arguments.size}, expected 1)" unless arguments.size == 1

      self[name[...-1]] = arguments.first
    elsif arguments.empty?
      @table[name]
    elsif @table.key?(name)
      raise ArgumentError, "wrong number of arguments (given #{arguments.size}, expected 0)"
    else
      super
    end
  end

  def respond_to_missing?(name, _) = @table.key?(name.to_s.delete_suffix("=").to_sym)
end
