# Where return, break, next, redo, retry and throw land, and what ensure does on the way.
def attempt = (p yield) rescue puts("#{$!.class}: #{$!.message}")

def first_even(list)
  list.each { return it if it.even? }
  :none
ensure
  print "ensured "
end
p first_even([1, 2]), first_even([])

def overridden
  return 1
ensure
  return 2
end
p overridden, -> { [1].each { return :lambda }; :not_reached }.call

def orphan = proc { return 1 }
def keep(&block) = block
attempt { orphan.call }
attempt { keep { break }.call }

n = 0
p(while true do n += 1; value = [(n < 3 and next), (n > 0 and break n * 10)]; end)
begin n += 1 end while false
p n, [1, 2, 3].map { next 0 if it == 2; it }, [1, 2].each { break it }

tries = 0
[1].each { tries += 1; redo if tries < 3 }
begin
  tries += 1
  raise IOError if tries < 6
rescue ArgumentError, *[IOError]
  retry
else
  p [tries, $!]
end

for key, value in {a: 1, b: 2} do last = [key, value] end
p last, catch(:done) { loop { throw :done, 5 } }, (1..9).select { true if (it == 2)..(it == 4) }
attempt { throw :nobody }
attempt { raise "outer" rescue (raise KeyError, "inner" rescue [$!, $!.cause]) }
