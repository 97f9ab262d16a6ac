# Strings as numbers, symbols, literals and bytes.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

p ["12abc", " -1_000", "1__2", "_1", "+ 1", "0x1A", "", "123456789012345678901234567890"].map(&:to_i)
p "ff".to_i(16), "0b101".to_i(2), "0x1A".to_i(0), "z".to_i(36), "-0x1f".hex, "755".oct, "0b11".oct, ("9" * 900).to_i == 10**900 - 1
p ["1.5kg", ".5", "1.", "1.e2", "1e3", "1e", "-1_0.2_5e-1", "0x1A", "NaN", "-"].map(&:to_f)
attempt { "1".to_i(37) }

text = "tab\t\"q\" \\ \e \#{x} #x é 😀 \u200B \u2028"
puts text.inspect, text.dump
p text.dump.undump == text, "\0\x7F", "\0".dump
attempt { "plain".undump }
attempt { '"\u12"'.undump }

p %w[a a? a= A @a @@a $a $1 $~ + <=> []= é 9a a-b @ = && a?b].map(&:to_sym), :"", :"a b"
p :abc.length, :abc[1..], :abc.upcase, :az.succ, :a <=> :b, :a <=> 1, :abc.start_with?("ab"), :a.name.equal?(:a.name)
p String(nil), String(:a), String.try_convert(1), String.new("a", capacity: 9), Class.new(String).new("a").to_s.class

p "héé".bytesize, "héé".byteslice(1, 2), "héé".byteindex("é", 3), "héé".byterindex(/é/), (+"héé").bytesplice(1, 2, "e"), "abc".sum
attempt { "é".byteindex("a", 1) }
p "é".encoding, "é".ascii_only?, (+"a").force_encoding("utf-8"), "é".encode("US-ASCII", undef: :replace)
attempt { "é".encode(Encoding::US_ASCII) }
p "é".unicode_normalize(:nfd).codepoints, "ﬁ".unicode_normalize(:nfkc), "e\u0301".unicode_normalized?
