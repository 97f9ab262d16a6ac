# StringScanner counts bytes, and anchors at its position.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

require "strscan"

scanner = StringScanner.new("prix: 12€ + x_1\nfin")
p scanner, scanner.scan(/\d/), scanner.scan(/\A(?<label>\w+):/), scanner[:label], scanner.skip(/\s+/), scanner.check(/\d+/)
p scanner.scan_integer, scanner.getch, scanner.pos, scanner.charpos, scanner.peek(2), scanner
p scanner.scan_until(/(x)_(\d)(z)?/), scanner.pre_match, scanner.matched, scanner.captures, scanner.post_match
p scanner.unscan.rest, scanner.exist?(/\n/), scanner.skip_until(/\n/), scanner.bol?, scanner.scan("fin"), scanner.eos?
p (scanner << "!").get_byte, scanner.getch, scanner
attempt { scanner.unscan }
attempt { scanner.pos = 99 }
p StringScanner.new("ab", fixed_anchor: true).tap(&:getch).scan(/\Ab/)
