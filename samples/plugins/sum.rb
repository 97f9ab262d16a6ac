# Adds up the numbers in a message that has any.
class Sum < Plugin
  protected

  def accepts?(message) = message.match?(/\d/)
  def reply(message) = message.scan(/\d+/).sum(&:to_i).to_s
end

Sum.new("sum")
