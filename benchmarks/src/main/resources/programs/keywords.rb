# Calls with required, optional and forwarded keyword arguments. Checksum: 38949903

def postage(weight:, zone: 1, express: false)
  weight * zone + (express ? 500 : 0)
end

def quote(price, discount: 0, **parcel)
  price - discount + postage(**parcel)
end

def bench
  total = 0
  50_000.times do |i|
    total += postage(weight: i % 30)
    total += postage(express: i.odd?, zone: i % 4, weight: 2)
    total += quote(i % 1000, weight: 5, discount: i % 7, zone: 3)
  end
  total
end
