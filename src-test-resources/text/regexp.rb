# Regexp and MatchData.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

match = /(?<amount>\d+)(?<cents>\.\d+)? (?<unit>\p{Alpha}+)/.match("😀 costs 12 €uro or 9 EUR!")
p match, match[0], match[:amount], match[-1], match[1..2], match.captures, match.named_captures, match.names
p match.pre_match, match.post_match, match.offset(:unit), match.byteoffset(0), match.begin(2), match.values_at(1, :unit, 9)
p match.deconstruct_keys([:unit]), match.string.frozen?, match == match.dup
attempt { match[:absent] }
attempt { match.begin(4) }

p /b/ =~ "😀b", $~, /b/ =~ nil, $~, /b/ === :abc, /b/ === 1, Regexp.last_match, /a/.match?("ba", 2), "ab".match(/(b)/) { it[1] }
p Regexp.new("a/b\n", "mi"), Regexp.new(/a/x).options, /a/i == Regexp.new("a", true), /a/.hash == /a/.hash, /(?<n>.)(?<n>.)/.named_captures
p /a/mix.to_s, /(?i:a)/.to_s, /(?i:a)|(b)/.to_s, /(?x)a/.to_s, /#{/a/i}b/
p Regexp.escape("1.5 * (a-b)?\n"), Regexp.union("a.b", /c/i), Regexp.union(%w[x y]), Regexp.union
attempt { Regexp.new("(") }
attempt { Regexp.new("[b-a]", Regexp::IGNORECASE) }
attempt { Regexp.new("a", "z") }
attempt { Regexp.allocate.source }
attempt { "a" =~ "a" }
attempt { Regexp.new('^(a*)*\1$', timeout: 0.01).match?("a" * 60 + "x") }
attempt { Regexp.new("/\e(") }
attempt { MatchData.allocate }
def never_called = /\xFF/n
p "a😀" =~ /é?\Z/, "😀" =~ /c??\z/, /(\d*,?){3}/.match("1,2")
$_ = "input"
p ~/put/
