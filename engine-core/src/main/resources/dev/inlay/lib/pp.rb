# Prints a value as `inspect` does, but breaks a structure that is too wide into indented lines.
class PP
  def self.pp(value, output = $stdout, width = 80)
    output << new(width).layout(value, 0, 0) << "\n"
  end

  def initialize(width)
    @width = width
    @open = {}.compare_by_identity
  end

  # The text of a value that starts at this column and is followed by so many characters.
  def layout(value, column, trailing, indent = column)
    line = one_line(value)
    return line if column + line.size + trailing <= @width || @open.key?(value)

    @open[value] = true
    begin
      broken(value, indent, trailing) || line
    ensure
      @open.delete(value)
    end
  end

  private

  def one_line(value)
    return value.inspect unless plain_object?(value) && !@open.key?(value)

    fields = variables(value).map { |name, field| "#{name}=#{field.inspect}" }
    fields.empty? ? value.inspect : "#{opening(value)} #{fields.join(", ")}>"
  end

  def broken(value, indent, trailing)
    case value
    when Array then list("[", value, "]", indent, trailing) { |element, at, after| layout(element, at, after) }
    when Hash then list("{", value.to_a, "}", indent, trailing) { |(key, element), at, after| pair(key, element, at, after) }
    when Set then list("#<Set: {", value.to_a, "}>", indent, trailing) { |element, at, after| layout(element, at, after) }
    when Struct then record("#<struct #{value.class.name}".rstrip, value.to_h, indent, trailing)
    when Data then record("#<data #{value.class.name}".rstrip, value.to_h, indent, trailing)
    when String then value.lines.map(&:inspect).join(" +\n#{" " * indent}") if value.lines.size > 1
    else record(opening(value), variables(value), indent, trailing) if plain_object?(value)
    end
  end

  def list(opener, items, closer, indent, trailing)
    inner = indent + opener.size
    lines = items.each_with_index.map { |item, index| yield item, inner, index == items.size - 1 ? trailing + closer.size : 1 }
    "#{opener}#{lines.join(",\n#{" " * inner}")}#{closer}"
  end

  def pair(key, value, indent, trailing)
    label = Symbol === key ? { key => 0 }.inspect[1...-3] : "#{layout(key, indent, 3)} =>"
    labelled(label, " ", value, indent, trailing)
  end

  def record(opener, fields, indent, trailing)
    inner = indent + 1
    lines = fields.each_with_index.map do |(name, field), index|
      labelled("#{name}=", "", field, inner, index == fields.size - 1 ? trailing + 1 : 1)
    end
    "#{opener}\n#{" " * inner}#{lines.join(",\n#{" " * inner}")}>"
  end

  def labelled(label, gap, value, indent, trailing)
    line = "#{label}#{gap}#{one_line(value)}"
    return line if indent + line.size + trailing <= @width

    "#{label}\n#{" " * (indent + 1)}#{layout(value, indent + 1, trailing)}"
  end

  def plain_object?(value) = Kernel === value && Kernel.instance_method(:method).bind_call(value, :inspect).owner == Kernel
  def opening(value) = Kernel.instance_method(:to_s).bind_call(value).chop
  def variables(value) = value.instance_variables.sort.to_h { [it, value.instance_variable_get(it)] }
end

module Kernel
  def pretty_inspect = PP.pp(self, +"")
end
