# Reading dates and times, with and without a format.
require "time"

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

[
  "2024-03-05", "20240305", "5th March 2024", "Mar 5, '24", "05/03/2024", "2024/3/5", "5.3.2024", "05-Mar-2024", "March 2024",
  "2024-W10-2", "2024-065", "R06.03.05", "15 Mar 44 BC", "Tue, 05 Mar 2024 14:30:00 +0100", "2024-03-05T14:30:15.25Z",
  "March 5 2024 2:30 pm EST", "20240305T143015-0800", "2024-02-30", "soon"
].each { |text| attempt { DateTime.parse(text).iso8601(2) } }
p Date._parse("Tue 10:30 Pacific Daylight Time").sort.to_h

{
  "5 march 2024" => "%d %B %Y", "240305" => "%y%m%d", "2024 065" => "%Y %j", "2024 09 2" => "%Y %U %w", "2024-10" => "%G-%V",
  "1709649000 +0100" => "%s %z", "2024-03-05 12:05:01.5 AM" => "%F %I:%M:%S.%N %p", " 5-MAR-2024" => "%v", "2024-13-05" => "%F"
}.each { |text, format| attempt { DateTime.strptime(text, format).iso8601(1) } }

puts Date.iso8601("2024-W10-2"), DateTime.rfc3339("2024-03-05T14:30:00+01:00"), Date.httpdate("Tuesday, 05-Mar-24 14:30:00 GMT")
now = Time.utc(2024, 3, 5, 12)
p Time.parse("16:30 +0530", now), Time.parse("2024-03-05 16:30:01.5 UTC"), Time.iso8601("2024-03-05T16:30:00-03:30").getutc
p Time.rfc2822("5 Mar 24 16:30 EST").getutc, Time.httpdate("Tue Mar  5 16:30:00 2024"), Time.strptime("05.03.2024 Z", "%d.%m.%Y %z")
puts now.rfc2822, now.httpdate, now.getlocal("+01:00").rfc2822
attempt { Date.iso8601("5 March 2024") }
attempt { Date.parse("x" * 200) }
attempt { Time.parse("soon") }
attempt { Time.iso8601("2024-03-05") }
attempt { Time.strptime("soon", "%Y") }
