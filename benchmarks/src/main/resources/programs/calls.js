// The twin of calls.rb. Checksum: 705441

function tak(x, y, z) {
  return y < x ? tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) : z;
}

function choose(n, k) {
  return k === 0 || k === n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k);
}

function bench() {
  return tak(24, 16, 8) + choose(22, 11);
}
