# format and String#%.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

[0, 42, -255, 2**70].each do |number|
  puts format("%1$d|%1$+6d|%1$-6d|%1$06d|%1$ .4d|%1$x|%1$#X|%1$#o|%1$b|%1$+x|%1$#010x|%1$.12b", number)
end
[0.0, -1.5, 2.5, 2.675, 5.015, 5.025, 1234567.891, 0.000012345, 1e20, Float::INFINITY, Float::NAN].each do |number|
  puts format("%1$f|%1$.2f|%1$.0f|%1$+010.1f|%1$e|%1$.2E|%1$g|%1$#g|%1$.10G|%1$a|%1$.1a", number)
end
puts "%.2f %.20f %.1f %d %d %f" % [10**25 + 1, 1/3r, -1/4r, 3.99, "0x1f", "1.5"]
puts "%s|%5s|%-5s|%.2s|%p|%c|%c|%%|%*d|%-*d|" % [:a, "é😀", nil, "😀bc", "q", 233, "xyz", 4, 1, 3, 2]
puts "%<price>8.2f %{name} %-6{name}|" % { price: 3, name: "tea" }
["%", "%y", "%d %d", "%1$d %d", "%d %1$d", "%<a>d", "%5 d", "%.1.2f", "%-%"].each { |template| attempt { format(template, 1) } }
attempt { format("%{absent}", {}) }
attempt { format("%d", "one") }
attempt { format("%d", nil) }
attempt { format("%f", nil) }
