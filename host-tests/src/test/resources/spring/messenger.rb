class Messenger
  attr_writer :greeting

  def message_for(name) = "#{@greeting}, #{name}!"
end

Messenger.new
