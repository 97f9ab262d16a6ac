# StringIO reads and writes a String.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

require "stringio"

io = StringIO.new
io << "é" << 1
io.puts "a", [1, [nil]], "b\n"
io.print 1, 2
io.printf("%03d", 7)
p io.write("x", :y), io.string, io.pos, io.rewind
p io.getc, io.gets, io.gets(chomp: true), io.lineno, io.read(1), io.ungetc("9"), io.readlines, io.eof?, io.gets, io.read, io.read(1)
attempt { io.readline }
io.seek(-2, IO::SEEK_END)
io.write("XYZ")
p io.string[-4..], StringIO.new("a\n\n\nb;c").then { [it.gets(""), it.gets(";"), it.gets(nil)] }
p StringIO.new("one\ntwo").map(&:upcase), StringIO.new("éé").gets(1), StringIO.open(+"a", "a") { it << "b"; it.string }
attempt { StringIO.new("a".freeze).write("b") }
attempt { StringIO.new("a").tap(&:close).read }

captured = $stdout = StringIO.new
puts "inside"
$stdout = STDOUT
p captured.string
p StringIO.new("a\nb\nc").take(2), StringIO.new("abcd").pread(2, 1)
