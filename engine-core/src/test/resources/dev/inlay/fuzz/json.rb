require "json"
require "bigdecimal"

[
  {},
  { symbolize_names: true, allow_nan: true, max_nesting: false, freeze: true },
  { decimal_class: BigDecimal }
].each do |options|
  value = JSON.parse(first, options)
  JSON.generate(value, ascii_only: true, script_safe: true)
  JSON.pretty_generate(value)
rescue JSON::JSONError
  nil
end
nil
