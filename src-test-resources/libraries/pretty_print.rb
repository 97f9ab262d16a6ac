# pp breaks what is too wide, and leaves the rest on one line.
require "pp"

pp 1, [1, {a: nil}]
pp({customer: {name: "North Harbour Trading Company", country: "DE"}, lines: (1..3).map { {sku: "ARTICLE-#{it}", quantity: it, note: "x" * 20} }, "raw" => (1..40).to_a.first(5)})
Line = Struct.new(:sku, :description, :tags)
pp Line.new("A-1", "a description that is long enough to need a line of its own", %w[fragile heavy])
puts ["y" * 50, "z" * 50].pretty_inspect
