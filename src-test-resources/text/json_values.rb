# Parsing and writing JSON.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

require "json"

source = '{"id": 7, "big": 12345678901234567890, "rate": -1.5e2, /* note */ "tags": ["é\u00e9\ud83d\ude00\n", null, true], "none": {}}'
p data = JSON.parse(source), JSON.parse(source, symbolize_names: true).keys, JSON.parse('["a"]', freeze: true)[0].frozen?
puts data.to_json, JSON.pretty_generate(data), JSON.generate("é/\u2028", ascii_only: true, script_safe: true)
p JSON.parse("[NaN]", allow_nan: true), JSON.load(""), JSON.dump([Float::NAN]), JSON("[1]"), JSON([1])

["", "[1,]", "[1 2]", '{"a":1,}', '{"a":[x]}', "01", "NaN", '"\u12"', "1 2", "[" * 101].each { |text| attempt { JSON.parse(text) } }
attempt { JSON.parse("[[1]]", max_nesting: 1) }
attempt { JSON.parse(nil) }
attempt { Float::NAN.to_json }
attempt { [].tap { it << it }.to_json }

Money = Struct.new(:cents) do
  def to_json(*arguments) = { cents: }.to_json(*arguments)
end
class Label
  def to_s = "a \"label\""
end
puts JSON.pretty_generate(price: [Money.new(5)], label: Label.new, 1 => :one, empty: []), Label.new.to_json, nil.to_json
attempt { JSON.generate([Label.new], strict: true) }
