require "date"

# Reading a Time from text, and the forms of mail and HTTP.
class Time
  class << self
    HOURS_AHEAD = {
      "UTC" => 0, "UT" => 0, "GMT" => 0, "EST" => -5, "EDT" => -4, "CST" => -6, "CDT" => -5,
      "MST" => -7, "MDT" => -6, "PST" => -8, "PDT" => -7,
      **"YXWVUTSRQPONZABCDEFGHIKLM".chars.zip(-12..12).to_h
    }.freeze
    UNITS = %i[year mon mday hour min sec sec_fraction].freeze
    XML_FORM = /\A\s*(-?\d+)-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d(?:\.\d+)?)(Z|[-+]\d\d(?::?\d\d)?)?\s*\z/i
    private_constant :HOURS_AHEAD, :UNITS, :XML_FORM

    def zone_offset(zone, year = now.year)
      name = zone.upcase
      if (digits = /\A([-+])(\d\d)(?:(:?)(\d\d)(?:\3(\d\d))?)?\z/.match(name))
        "#{digits[1]}1".to_i * (digits[2].to_i * 3600 + digits[4].to_i * 60 + digits[5].to_i)
      elsif HOURS_AHEAD.key?(name)
        HOURS_AHEAD[name] * 3600
      else
        [local(year, 1, 1), local(year, 7, 1)].find { it.zone.upcase == name }&.utc_offset
      end
    end

    def parse(text, now = self.now, &)
      parts = Date._parse(text, !block_given?)
      from_parts(text, with_year(parts, &), now)
    end

    def strptime(text, format, now = self.now, &)
      parts = Date._strptime(text, format)
      if parts.nil?
        raise ArgumentError, "invalid date or strptime format - '#{text}' '#{format}'"
      elsif (seconds = parts[:seconds])
        fraction = parts.fetch(:sec_fraction, 0)
        return in_zone(at(seconds < 0 ? seconds - fraction : seconds + fraction), parts[:zone])
      end
      with_year(parts, &)
      weekly = parts.key?(:cwyear) || parts.key?(:cweek) || parts.key?(:wnum0) || parts.key?(:wnum1)
      if weekly && !parts.key?(:mday)
        date = Date.strptime(text, format)
        parts.update(year: date.year, mon: date.mon, mday: date.mday)
      end
      from_parts(text, parts, now)
    end

    def xmlschema(text)
      match = XML_FORM.match(text) or raise ArgumentError, "invalid xmlschema format: #{text.inspect}"
      *whole, second, zone = match.captures
      from_clock([*whole.map(&:to_i), second.to_r], zone)
    end
    alias iso8601 xmlschema

    def rfc2822(text)
      parts = Date._rfc2822(text.gsub(/\s*:\s*/, ":").sub(/\s*\(.*/m, ""), limit: nil)
      raise ArgumentError, "not RFC 2822 compliant date: #{text.inspect}" if parts.empty?
      from_parts(text, parts, nil)
    end
    alias rfc822 rfc2822

    def httpdate(text)
      parts = Date._httpdate(text, limit: nil)
      raise ArgumentError, "not RFC 2616 compliant date: #{text.inspect}" if parts.empty?
      from_parts(text, parts.merge(zone: "UTC"), nil)
    end

    private

    def with_year(parts)
      parts[:year] = yield parts[:year] if block_given? && parts[:year]
      parts
    end

    # The units above the largest that was given come from `now`; the others start at their beginning.
    def from_parts(text, parts, now)
      if parts[:yday] && !(parts[:mon] && parts[:mday])
        date = Date.ordinal(parts[:year] || now&.year || 1970, parts[:yday], Date::GREGORIAN)
        parts = parts.merge(year: date.year, mon: date.mon, mday: date.mday)
      end
      largest = UNITS.index { parts[it] } or raise ArgumentError, "no time information in #{text.inspect}"
      offset = parts[:zone] && zone_offset(parts[:zone])
      now = now.getlocal(offset) if now.respond_to?(:getlocal)
      *whole, second, fraction = UNITS.zip([1970, 1, 1, 0, 0, 0, 0]).each_with_index.map do |(unit, first), index|
        parts[unit] || (now && index < largest ? now.public_send(unit == :mday ? :day : unit) : first)
      end
      from_clock([*whole, second + fraction], parts[:zone])
    end

    def from_clock(clock, zone)
      offset = zone && zone_offset(zone, clock.first)
      offset ? in_zone(utc(*clock) - offset, zone) : local(*clock)
    end

    # An offset that is the local one gives a local time, with its name and its summer time.
    def in_zone(time, zone)
      return time.utc if zone&.match?(/\A(?:-00(?::?00)?|Z|UTC?)\z/i)
      offset = zone && zone_offset(zone, time.year)
      offset.nil? || time.localtime.utc_offset == offset ? time : time.localtime(offset)
    end
  end

  def rfc2822 = strftime(utc? ? "%a, %d %b %Y %T -0000" : "%a, %d %b %Y %T %z")
  alias rfc822 rfc2822

  def httpdate = getutc.strftime("%a, %d %b %Y %T GMT")
end
