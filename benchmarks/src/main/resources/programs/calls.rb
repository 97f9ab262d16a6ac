# Recursive calls on small integers. Checksum: 705441

def tak(x, y, z)
  y < x ? tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) : z
end

def choose(n, k)
  k == 0 || k == n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k)
end

def bench
  tak(24, 16, 8) + choose(22, 11)
end
