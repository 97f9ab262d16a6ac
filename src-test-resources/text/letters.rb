# Case, translation and succession.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

["hello World", "ÀÉÎ straße", "ǆ ǅ", "ΟΔΟΣ", "ßa", "İı", "ﬁn"].each do |text|
  p [text.upcase, text.downcase, text.capitalize, text.swapcase, text.upcase(:ascii), text.downcase(:fold)]
end
p "Iİ".downcase(:turkic), "a".casecmp("B"), "ß".casecmp?("SS"), "é".casecmp("É"), "a".casecmp(1), (+"A").upcase!
attempt { "a".upcase(:fold) }
attempt { "a".upcase(:unknown) }

p "hello".tr("el", "ip"), "hello".tr("a-y", "b-z"), "hello".tr("^l", "*"), "hello".tr("lo", ""), "a-b^".tr('\-^', "_")
p "aabb😀😀".tr_s("a😀", "x"), "aaa  bbb".squeeze, "aaa  bbb".squeeze(" "), "hello".delete("a-z", "^l"), "hello".count("lo")
attempt { "a".tr("z-a", "") }
attempt { "a".count }

p %w[a az Az zz Zz 9 a9 1.9 1.9.9 -9 a-9 a-z [z] * é Я9].map(&:succ), "".succ
p "a".upto("e").to_a, "9".upto("11").to_a, "08".upto("11", true).to_a, "Y".upto("AB").to_a, "25".upto("5").to_a
p "1".upto("03").to_a, "a\\b".tr("\\a", "x")

# A literal on either side of an equality, and in a when.
def likeness(value) = ["a" == value, value == "a", "ab" != value, "" == value, case value when "a", "ab" then 1 else 0 end]
loud = Class.new(String) { def ==(other) = true }.new("b")
posing = Object.new.tap { def it.to_str = "a"; def it.==(other) = other == "a" }
["a", "ab", "ac", "", :a, nil, loud, posing, "ba"[1]].each { p likeness(it) }
word = "aa"
word[0] << "b"
p word[0], word[0].equal?(word[1])
