# Raises through several frames, with rescue, ensure and retry. Checksum: 44939619

class Declined < StandardError
  attr_reader :amount

  def initialize(amount)
    super("declined #{amount}")
    @amount = amount
  end
end

class Gateway
  attr_reader :hops

  def initialize
    @hops = 0
  end

  def charge(amount, relays)
    return charge(amount, relays - 1) if relays > 0
    raise ArgumentError, "unlucky amount" if amount % 13 == 0
    raise Declined.new(amount) if amount % 3 == 0

    amount
  ensure
    @hops += 1
  end
end

def settle(gateway, amount)
  gateway.charge(amount, 3)
rescue Declined => error
  amount = error.amount + 1
  retry
rescue ArgumentError => error
  error.message.size
end

def bench
  gateway = Gateway.new
  (1..10_000).sum { |amount| settle(gateway, amount) } + gateway.hops
end
