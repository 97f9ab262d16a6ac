[0, -255, 2**70, -2**70, 0.0, -1.5e-300, 9.9999e20, 0.0 / 0, -2r / 3, second, nil].each do |value|
  attempt { format(first, value, 7, value, -3) }
  attempt { format(first, a: value, b: 1) }
end
nil
