# Time in UTC, at a fixed offset, and in a zone that a script defines.

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

time = Time.new(2024, 2, 29, 23, 59, 58.25r, "-03:30")
p time, time.getutc, time + 1.75, time - 86_400, time - Time.utc(2024, 3), time.round, time.ceil(1), time.to_a, time.to_r, time.usec
p time == time.getlocal("+09:00"), time.hash == time.getutc.hash, time <=> Time.at(0), time <=> 0, time.thursday?, time.iso8601(3)
p Time.at(1.5, in: "Z"), Time.at(1, 5, :millisecond, in: "+01:00"), Time.at(1r / 3).utc, Time.utc(2023, "feb", 31, 24), Time.utc(-1)
p Time.new("2024-12-25 08:00:00.123456 +09:00", precision: 3), (time in { year: 2024, month: 2, min: 59 })
puts time.strftime("%a %A %b %^B %-d %e %j %y %C|%H %I %l %M %S %L %6N %p %P|%z %:z %::z %_8z|%G-W%V-%u %U %W|%s %%|%10A %010d %-5m|%c %D %r %v %q")

class Summer
  def utc_to_local(time) = time + 7200
  def local_to_utc(time) = time - 7200
  def abbr(_time) = "SUM"
end
zoned = Time.new(2024, 7, 1, 12, 0, 0, Summer.new)
p zoned, zoned.getutc, (zoned + 60).strftime("%R %Z")
attempt { Time.utc(2024, 13) }
attempt { Time.new(2024, 1, 1, in: "Paris") }
attempt { Time.new("2024-1-5 00:00:00") }
attempt { Time.new("2024-01-05") }
attempt { time + time }
attempt { time + "1" }
attempt { time.freeze.utc }
