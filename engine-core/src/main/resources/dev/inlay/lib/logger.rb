# Sends each record to the host's log through SLF4J. A device that has `write` gets Ruby's line too.
class Logger
  module Severity
    DEBUG, INFO, WARN, ERROR, FATAL, UNKNOWN = *0..5

    def self.coerce(severity)
      return severity if Integer === severity

      %w[debug info warn error fatal unknown].index(severity.to_s.downcase) or
        raise ArgumentError, "invalid log level: #{severity}"
    end
  end
  include Severity

  # Makes the line that a device gets.
  class Formatter
    attr_accessor :datetime_format

    def call(severity, time, progname, message)
      stamp = time.strftime(datetime_format || "%Y-%m-%dT%H:%M:%S.%6N")
      format("%.1s, [%s #0] %5s -- %s: %s\n", severity, stamp, severity, progname, msg2str(message))
    end

    def msg2str(message)
      case message
      when String then message
      when Exception then "#{message.message} (#{message.class})\n#{message.backtrace&.join("\n")}"
      else message.inspect
      end
    end
  end

  LABELS = %w[DEBUG INFO WARN ERROR FATAL].freeze
  private_constant :LABELS

  attr_reader :level
  attr_accessor :progname, :formatter

  # A nil device turns logging off, as in Ruby. A file name opens no file, and rotation is the host's.
  def initialize(device = :host, *, level: DEBUG, progname: nil, formatter: nil, datetime_format: nil, **)
    @device = device
    @default_formatter = Formatter.new
    self.level, self.progname, self.formatter, self.datetime_format = level, progname, formatter, datetime_format
  end

  def level=(severity)
    @level = Severity.coerce(severity)
  end
  alias sev_threshold level
  alias sev_threshold= level=

  def datetime_format = @default_formatter.datetime_format

  def datetime_format=(format)
    @default_formatter.datetime_format = format
  end

  def with_level(severity)
    previous = level
    self.level = severity
    yield
  ensure
    self.level = previous
  end

  def add(severity, message = nil, name = nil)
    severity ||= UNKNOWN
    return true if @device.nil? || severity < level

    name ||= progname
    message, name = block_given? ? [yield, name] : [name, progname] if message.nil?
    tell_host(severity, [name, @default_formatter.msg2str(message)].compact.join(": "))
    self << (formatter || @default_formatter).call(LABELS[severity] || "ANY", Time.now, name, message) if device?
    true
  end
  alias log add

  def unknown(name = nil, &) = add(UNKNOWN, nil, name, &)

  LABELS.each_with_index do |label, severity|
    define_method(label.downcase) { |name = nil, &block| add(severity, nil, name, &block) }
    define_method("#{label.downcase}?") { level <= severity }
    define_method("#{label.downcase}!") { self.level = severity }
  end

  def <<(text) = device? ? @device.write(text) : @device && tell_host(INFO, text.to_s)
  def close = (@device.close if @device.respond_to?(:close))

  def reopen(device = nil)
    @device = device if device
    self
  end

  private def device? = @device.respond_to?(:write)
end
