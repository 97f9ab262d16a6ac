# Length, indexes and bytes stay right while a long string is edited.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

alphabet = ["a", "é", "€", "😀", "\n"]
text = +""
model = []
seed = 7
draw = ->(limit) { (seed = (seed * 1103 + 12_345) % 65_521) % limit }
agrees = (1..1500).all? do
  piece = alphabet[draw.(5)]
  at = draw.(model.size + 1)
  case draw.(8)
  when 0 then text.insert(at, piece) && model.insert(at, piece)
  when 1 then text.slice!(at) && model.delete_at(at)
  when 2 then text[at, 1] = model[at] = piece
  else text << piece && model << piece
  end
  probe = draw.(model.size + 1)
  bytes = model.first(probe).sum(&:bytesize)
  text.length == model.size && text[probe] == model[probe] && text.byteslice(0, bytes).length == probe &&
    text.getbyte(bytes) == model[probe]&.getbyte(0) && text.index("", probe) == probe
end
p agrees, text == model.join, text.length, text.bytesize

literal = "shared"
(+literal) << " copy"
p literal
p (+"") << 72 << 233 << 0x1F600, (+"ab").then { it.concat(it, it) }
attempt { +"" << -1 }
attempt { +"" << 0xD800 }
attempt { "abc".freeze << "d" }
attempt { "abc" + 1 }
attempt { "abc" * -1 }
p "ab".center(7, "*é"), "😀".ljust(3, "."), "7".rjust(3, "0"), (-"once").equal?(-"once".dup)
p ["\u{FFFD}", "😀", "z", "é"].sort, "a" <=> 1, "a" == :a
p "once".freeze.equal?(-"once".dup)
