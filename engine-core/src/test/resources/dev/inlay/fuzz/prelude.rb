# An error that is not about the input, such as a NoMethodError, reaches the host as a finding.
def attempt
  yield
rescue ArgumentError, RangeError, RegexpError, TypeError, IndexError, FloatDomainError, ZeroDivisionError
  nil
end
