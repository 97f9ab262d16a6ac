# Strings are indexed by code point, whatever the plane.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

["plain text", "naïve café", "a😀b𝄞c d😀ef"].each do |text|
  p [text.length, text[1], text[-1], text[2, 3], text[3..], text[..-3], text[1...-1], text[10], text[10, 1], text[11, 1]]
  p [text[/(\S+) (\S+)/, 2], text[/(?<last>.)\z/, :last], text[/(x)?/, 1], text["e"], text["?"], text.chr, text.reverse]
  p [text.index(" "), text.index(/e/, 3), text.rindex("a"), text.rindex(/\S/, -3), text =~ / /, text.index("", 11)]
  copy = text.dup
  copy[1] = "🎉🎉"
  copy[-2..] = "é"
  copy[/ /] = "_"
  p [copy, copy.slice!(0, 2), copy.insert(-2, "!").dup, copy.prepend("«", "<").dup, copy.length, copy.bytesize]
end

attempt { (+"abc")[4] = "x" }
attempt { (+"abc")[1, -1] = "x" }
attempt { (+"abc")[4..5] = "x" }
attempt { (+"abc")["z"] = "x" }
attempt { (+"abc")[/z/] = "x" }
attempt { (+"abc")[/(a)/, 2] = "x" }
attempt { (+"abc")[/(z)?/, 1] = "x" }
attempt { (+"abc").insert(-6, "x") }
attempt { "abc"[/a/, "name"] }
attempt { "abc"[nil] }
attempt { "abc".freeze.slice!(9) }
