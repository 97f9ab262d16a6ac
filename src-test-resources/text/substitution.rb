# sub, gsub and scan, and the $~ that they leave.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

p "John Smith".sub(/(\w+) (\w+)/, '\2, \1'), "a.b.c".gsub(".", "-"), "abc".gsub(//, "-"), "é😀".gsub("", "|")
p "abc".sub(/b/, '[\0|\&|\`|\\\'|\\\\|\9|\z]'), "2024-05".sub(/(?<y>\d+)-(?<m>\d+)/, '\k<m>/\k<y>\1')
p "cat hat".gsub(/[ch]at/, "cat" => "dog"), "1 22".gsub(/\d+/) { it.to_i * 2 }, "ab".gsub(/(.)/) { $1.upcase + $~.pre_match }
p $~, "abab".gsub(/a/).to_a, "aaa".gsub(/a/).with_index { |_, index| index }
p (+"abc").sub!(/z/, ""), $~, (+"abc").gsub!("b", "b"), $~.regexp
p "a1 b2".scan(/\w\d/), "a1 b".scan(/([a-z])(\d)?/), "aaaa".scan("aa"), "ab".scan(/x*/)
"k=v, x=y".scan(/(\w)=(\w)/) { |key, value| puts "#{key} #{value} #{$~.begin(0)}" }
attempt { "a".sub(/a/) }
attempt { "a".gsub(1, "") }
attempt { "a".sub(/a/, '\k<none>') }
attempt { (text = +"aa").gsub(/a/) { text << "b" } }
attempt { "a".freeze.gsub!(/z/, "") }
