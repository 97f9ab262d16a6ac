# An OpenStruct's fields appear as they are assigned, even where Object has a method of the name.
require "ostruct"

order = OpenStruct.new(id: 1, "method" => :card, display: "A-1")
order.total = 9
order[:lines] = [{sku: "B"}]
p order, order.method, order.display, order.missing, order.dig(:lines, 0, :sku), order.respond_to?(:total=)
p order.delete_field(:total), order.to_h.keys, order.each_pair.first, order == order.dup
copy = order.dup
copy.id = 2
p order.id
order.lines = order
p order
p((order.freeze.id = 3)) rescue p $!.class
