# Counts the words of every message. Edit it while the host runs.
class Counter < Plugin
  def initialize
    super("counter")
    @total = 0
  end

  protected def reply(message)
    words = message.split.size
    "#{words} words, #{@total += words} so far"
  end
end

Counter.new
