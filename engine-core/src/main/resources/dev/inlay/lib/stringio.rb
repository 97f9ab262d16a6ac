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

  # From the start, the position or the end, as whence is 0, 1 or 2.
  def seek(amount, whence = 0)
    raise IOError, "closed stream" if closed?
    origin = { 0 => 0, 1 => @pos, 2 => size }[whence]
    raise ArgumentError, "Invalid argument - Invalid whence" unless origin
    self.pos = origin + number(amount)
    0
  end

  def eof?
    check_readable
    @pos >= size
  end
  alias eof eof?

  def close
    @readable = @writable = false
    nil
  end

  def close_read
    raise IOError, "closing non-duplex IO for reading" unless @readable
    @readable = nil
  end

  def close_write
    raise IOError, "closing non-duplex IO for writing" unless @writable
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
    piece = eof? && length&.positive? ? nil : take(length || size)
    return piece unless buffer
    text(buffer).replace(piece || "")
    piece && buffer
  end

  def sysread(length = nil, buffer = nil) = or_end(read(length, buffer))
  alias readpartial sysread

  def read_nonblock(length, buffer = nil, exception: true) = exception ? sysread(length, buffer) : read(length, buffer)

  def getc = eof? ? nil : take(character_end(@pos + 1) - @pos)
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
    separator, limit = $/, separator unless limit || separator.nil? || separator.respond_to?(:to_str)
    separator &&= text(separator)
    limit &&= number(limit)
    return +"" if limit == 0
    skip_line_ends if separator == ""
    return if eof?
    ending = separator == "" ? "\n\n" : separator
    found = ending && @string.byteindex(ending, @pos)
    stop = found ? found + ending.bytesize : size
    stop += 1 while separator == "" && @string.getbyte(stop) == 10
    stop = character_end(@pos + limit) if limit&.between?(1, stop - @pos)
    @lineno += 1
    line = take(stop - @pos)
    chomp && found && line.end_with?(ending) ? line.chomp(separator) : line
  end

  def readline(...) = or_end(gets(...))
  def readlines(*arguments, **options) = each_line(*arguments, **options).to_a

  def each_line(*arguments, **options)
    return enum_for(:each_line, *arguments, **options) unless block_given?
    raise ArgumentError, "invalid limit: 0 for each_line" if arguments.last == 0
    while line = gets(*arguments, **options)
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

  def text(value) = String === value ? value : "" + value
  def number(value) = Integer.try_convert(value) || raise(TypeError, "no implicit conversion of #{value.class} into Integer")
  def or_end(result) = result || raise(EOFError, "end of file reached")
  def check_readable = @readable || raise(IOError, "not opened for reading")
  def check_writable = (@writable && !@string.frozen?) || raise(IOError, "not opened for writing")

  def take(count)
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
