# Splitting into fields, lines and characters.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

[" a  b\tc ", "a,b,,c,,", ",a", "", "é😀"].each do |text|
  [nil, ",", "", /,/, /(,)/, /\s*/, /(?=b)/].each do |separator|
    p [0, -1, 1, 2].map { text.split(separator, it) }
  end
end
attempt { "a".split(1) }
p "a b".split { print it }

text = "one\r\ntwo\n\n\nthree"
p text.lines, text.lines(chomp: true), text.lines(""), text.lines("t", chomp: true), text.lines(nil)
p text.each_line.to_a.size, "é😀".chars, "é😀".codepoints, "é😀".bytes, "e\u0301🇫🇷\r\n".grapheme_clusters.map(&:length)
p "ab".each_char.size, "é".each_byte.size
p "a=b=c".partition("="), "a=b=c".rpartition(/=/), "abc".partition("x"), "abc".rpartition("x")
p " \0a b\0\n ".strip, "\t a ".lstrip, "\t a ".rstrip, (+"a").strip!
p "a\r\n".chomp, "a\n\r".chomp, "a\n\r\n".chomp(""), "abc".chomp("bc"), "a\r\n".chop, "a😀".chop
p "prefix".delete_prefix("pre"), "prefix".delete_suffix("fix"), (+"prefix").delete_suffix!("x!")
p "a\0b c".split
