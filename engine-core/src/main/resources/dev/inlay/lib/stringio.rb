class IO
  SEEK_SET = 0
  SEEK_CUR = 1
  SEEK_END = 2
end

# A String read and written as a stream. Positions count bytes.
class StringIO
  include Enumerable

  VERSION = "3.1.2"

  def self.open(*, **)
    io = new(*, **)
    block_given? ? yield(io) : io
  ensure
    io&.close if block_given?
  end

  attr_reader :string, :pos
  attr_accessor :lineno
  alias tell pos

  def initialize(string = String.new, given_mode = nil, mode: given_mode, **)
    self.string = string
    mode = mode ? text(mode)[/[^:]*/] : @string.frozen? ? "r" : "r+"
    raise ArgumentError, "invalid access mode #{mode}" unless mode.match?(/\A[rwa][bt+]*\z/)
    @readable = mode.match?(/[r+]/)
    @writable = mode.match?(/[wa+]/)
    @appends = mode.start_with?("a")
    raise IOError, "not opened for writing" if @writable && @string.frozen?
    @string.clear if mode.start_with?("w")
  end

  def string=(string)
    @string = text(string)
    @readable = true
    @writable = !@string.frozen?
    rewind
  end

  def reopen(source = @string, mode = nil)
    initialize(StringIO === source ? source.string : source, mode)
    self
  end

  def inspect = to_s
  def size = @string.bytesize
  alias length size

  def pos=(position)
    position = number(position)
    raise ArgumentError, "Invalid argument" if position < 0
    @pos = position
  end

  def rewind = @pos = @lineno = 0

  def seek(amount, whence = IO::SEEK_SET)
    raise IOError, "closed stream" if closed?
    origin = { IO::SEEK_SET => 0, IO::SEEK_CUR => @pos, IO::SEEK_END => size }[whence]
    raise ArgumentError, "Invalid argument - Invalid whence" unless origin
    self.pos = origin + number(amount)
    0
  end

  def eof?
    check_readable
    @pos >= size
  end
  alias eof eof?

  # A direction is false if it was never open, and nil once it is closed.
  def close
    @readable = @writable = nil
    nil
  end

  def close_read
    raise IOError, "closing non-duplex IO for reading" if @readable == false
    @readable = nil
  end

  def close_write
    raise IOError, "closing non-duplex IO for writing" if @writable == false
    @writable = nil
  end

  def closed? = !@readable && !@writable
  def closed_read? = !@readable
  def closed_write? = !@writable

  # Writing

  def write(*values)
    values.sum do |value|
      more = "#{value}"
      check_writable
      @pos = size if @appends
      @string << "\0" * (@pos - size) if @pos > size && !more.empty?
      @pos >= size ? @string << more : @string.bytesplice(@pos, more.bytesize, more)
      @pos += more.bytesize
      more.bytesize
    end
  end
  alias syswrite write

  def write_nonblock(value, exception: true) = write(value)

  def <<(value)
    write(value)
    self
  end

  def print(*values)
    write(*values, *$\)
    nil
  end

  def printf(template, *values)
    write(format(template, *values))
    nil
  end

  def putc(value)
    write(String === value ? value[0] : (number(value) & 0xFF).chr)
    value
  end

  def puts(*values)
    write("\n") if values.empty?
    values.each { put_line(it, []) }
    nil
  end

  def truncate(length)
    check_writable
    length = number(length)
    raise ArgumentError, "Invalid argument - negative length" if length < 0
    @string.replace(length < size ? @string.byteslice(0, length) : @string + "\0" * (length - size))
    0
  end

  # Reading

  def read(length = nil, buffer = nil)
    length &&= number(length)
    raise ArgumentError, "negative length #{length} given" if length&.negative?
    piece = eof? && length&.positive? ? nil : consume(length || size)
    return piece unless buffer
    filled = text(buffer).replace(piece || "")
    piece && filled
  end

  def sysread(length = nil, buffer = nil) = or_end(read(length, buffer))
  alias readpartial sysread

  def read_nonblock(length, buffer = nil, exception: true) = exception ? sysread(length, buffer) : read(length, buffer)

  def pread(length, position, buffer = nil)
    saved = @pos
    self.pos = position
    sysread(number(length), buffer)
  ensure
    @pos = saved
  end

  def getc = eof? ? nil : consume(character_end(@pos + 1) - @pos)
  def getbyte = eof? ? nil : @string.getbyte((@pos += 1) - 1)
  def readchar = or_end(getc)
  def readbyte = or_end(getbyte)

  def ungetc(value)
    check_readable
    return if value.nil?
    back = Integer === value ? "" << value : text(value)
    @string << "\0" * (@pos - size) if @pos > size
    start = [@pos - back.bytesize, 0].max
    @string.bytesplice(start, @pos - start, back)
    @pos = start
    nil
  end

  def ungetbyte(value) = ungetc(Integer === value ? value & 0xFF : value)

  def gets(separator = $/, limit = nil, chomp: false)
    separator, limit = line_bounds(separator, limit)
    return +"" if limit == 0
    skip_line_ends if separator == ""
    return if eof?
    ending = separator == "" ? "\n\n" : separator
    found = ending && @string.byteindex(ending, @pos)
    stop = found ? found + ending.bytesize : size
    stop += 1 while separator == "" && @string.getbyte(stop) == 10
    stop = character_end(@pos + limit) if limit&.between?(1, stop - @pos)
    @lineno += 1
    line = consume(stop - @pos)
    chomp && found && line.end_with?(ending) ? line.chomp(separator) : line
  end

  def readline(...) = or_end(gets(...))
  def readlines(...) = each_line(...).to_a

  def each_line(separator = $/, limit = nil, chomp: false)
    return enum_for(:each_line, separator, limit, chomp:) unless block_given?
    separator, limit = line_bounds(separator, limit)
    raise ArgumentError, "invalid limit: 0 for each_line" if limit == 0
    while line = gets(separator, limit, chomp:)
      yield line
    end
    self
  end
  alias each each_line

  def each_char
    return enum_for(:each_char) unless block_given?
    yield getc until eof?
    self
  end

  def each_byte
    return enum_for(:each_byte) unless block_given?
    yield getbyte until eof?
    self
  end

  def each_codepoint = block_given? ? each_char { yield it.ord } : enum_for(:each_codepoint)

  # What only matters to a file

  def flush = self
  def binmode = self
  def fsync = 0
  def sync = true
  def sync=(value); end
  def tty? = false
  alias isatty tty?
  def fileno = nil
  def pid = nil
  def external_encoding = Encoding::UTF_8
  def internal_encoding = nil

  def set_encoding(encoding, *, **)
    Encoding.find(encoding) if encoding
    self
  end

  private

  def text(value) = String.try_convert(value) || raise(TypeError, "no implicit conversion of #{value&.class || "nil"} into String")
  def number(value) = Integer.try_convert(value) || raise(TypeError, "no implicit conversion of #{value.class} into Integer")
  def or_end(result) = result || raise(EOFError, "end of file reached")
  def check_readable = @readable || raise(IOError, "not opened for reading")
  def check_writable = (@writable && !@string.frozen?) || raise(IOError, "not opened for writing")

  # A lone argument is a separator or a limit.
  def line_bounds(separator, limit)
    return [$/, number(separator)] unless limit || separator.nil? || separator.respond_to?(:to_str)
    [separator && text(separator), limit && number(limit)]
  end

  def consume(count)
    piece = @string.byteslice(@pos, count) || +""
    @pos = [@pos + count, size].min if @pos < size
    piece
  end

  def character_end(position)
    position += 1 while @string.getbyte(position)&.between?(0x80, 0xBF)
    position
  end

  def skip_line_ends
    @pos += 1 while @string.getbyte(@pos) == 10
  end

  def put_line(value, outer)
    list = Array.try_convert(value) unless String === value
    if list && outer.none? { it.equal?(list) }
      list.each { put_line(it, [*outer, list]) }
    else
      line = list ? "[...]" : "#{value}"
      write(line.end_with?("\n") ? line : line + "\n")
    end
  end
end
