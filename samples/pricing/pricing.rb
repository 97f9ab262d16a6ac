# Prices one order. The order is `self`, so `total`, `quantity` and `cost` are its Java methods.
require "bigdecimal/util"

class Discount
  include Comparable

  def initialize(rate)
    @rate = rate.to_d
  end

  def <=>(other) = rate <=> other.rate
  def apply_to(amount) = (amount * (1 - rate)).round(2)

  protected attr_reader :rate
end

class VolumeDiscount < Discount
  def initialize(units) = super(units >= 15 ? "0.15" : units >= 10 ? "0.05" : "0")
end

# `quantity` is protected in Java, and an order may ask a peer for it.
units = quantity + (previous&.quantity || 0)
best = [VolumeDiscount.new(units), Discount.new(customer.vip? ? "0.10" : "0")].max

# `cost` is private in Java, and only this order's own is in reach. Nothing sells below it.
[best.apply_to(total), cost].max
