# Base64 for text. What is decoded must be UTF-8, since a String holds no raw bytes.
module Base64
  DIGITS = [*"A".."Z", *"a".."z", *"0".."9", "+", "/"].join.freeze
  private_constant :DIGITS

  module_function

  def strict_encode64(text)
    text.bytes.each_slice(3).map do |group|
      bits = group.each_with_index.sum { |byte, index| byte << (16 - 8 * index) }
      (0..group.size).map { DIGITS[bits >> (18 - 6 * it) & 63] }.join.ljust(4, "=")
    end.join
  end

  def decode64(text)
    bytes = text[/[^=]*/].delete("^A-Za-z0-9+/").chars.each_slice(4).flat_map do |group|
      bits = group.each_with_index.sum { |digit, index| DIGITS.index(digit) << (18 - 6 * index) }
      Array.new(group.size - 1) { bits >> (16 - 8 * it) & 255 }
    end
    %("#{bytes.map { format("\\x%02X", it) }.join}").undump
  end

  def strict_decode64(text)
    raise ArgumentError, "invalid base64" unless text.size % 4 == 0 && text.match?(%r{\A[A-Za-z0-9+/]*={0,2}\z})

    decode64(text)
  end

  def encode64(text) = strict_encode64(text).scan(/.{1,60}/).map { "#{it}\n" }.join
  def urlsafe_encode64(text, padding: true) = strict_encode64(text).tr("+/", "-_").then { padding ? it : it.delete("=") }
  def urlsafe_decode64(text) = strict_decode64(text.tr("-_", "+/").ljust((text.size + 3) / 4 * 4, "="))
end
