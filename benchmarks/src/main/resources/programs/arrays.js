// The twin of arrays.rb. Checksum: 21981749

function primesBelow(limit) {
  var composite = new Array(limit);
  for (var i = 0; i < limit; i++) composite[i] = false;
  var primes = [];
  for (var candidate = 2; candidate < limit; candidate++) {
    if (composite[candidate]) continue;
    primes.push(candidate);
    for (var multiple = candidate * 2; multiple < limit; multiple += candidate) {
      composite[multiple] = true;
    }
  }
  return primes;
}

function insertionSort(values) {
  for (var next = 1; next < values.length; next++) {
    for (var i = next; i > 0 && values[i - 1] > values[i]; i--) {
      var larger = values[i - 1];
      values[i - 1] = values[i];
      values[i] = larger;
    }
  }
  return values;
}

function bench() {
  var primes = primesBelow(300000);
  var sorted = insertionSort(primes.slice(0, 1500).map(function (prime) {
    return prime * 7919 % 10007;
  }));
  return primes.length + sorted[500] * sorted[1000];
}
