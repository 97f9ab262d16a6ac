# Pays off loans month by month in BigDecimal, rounding to the cent. Checksum: 388547013

require "bigdecimal"

MONTHS = 120

def interest_paid(principal, yearly_rate)
  repayment = (principal / MONTHS).round(2)
  balance = principal
  paid = BigDecimal("0")
  while balance > repayment
    paid += (balance * yearly_rate / 12).round(2, :half_even)
    balance -= repayment
  end
  paid
end

def bench
  total = (1..150).sum do |loan|
    interest_paid(BigDecimal("#{loan * 1700}.25"), BigDecimal("0.0#{300 + loan}"))
  end
  (total * 100).to_i
end
