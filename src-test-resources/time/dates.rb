# Reckoning with Date and DateTime.
require "date"

def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

day = Date.new(2024, 1, 31)
p day, day - Date.new(2023, 12, 25), day.leap?, [day.cwyear, day.cweek, day.cwday, day.yday, day.mjd], day === day + 0.5r
puts day + 30, day >> 1, day << 2, day.next_year, (day >> 1).prev_year, Date.new(2023, -1, -1), Date.ordinal(2024, -1), Date.commercial(2020, 53, 7)
p day.step(day + 14, 7).map(&:day), day.downto(day - 2).map(&:day), (day..day + 2).map(&:day), { day => 1 }[Date.jd(day.jd)]
p Date.valid_date?(2023, 2, 29), Date.valid_date?(1582, 10, 10), Date.leap?(1900), Date::MONTHNAMES[1], (day in { month: 1, wday: 3 })
puts Date.new(1582, 10, 4) + 1, Date.new(1500, 2, 29).gregorian, Date.new(1752, 9, 2, Date::ENGLAND) + 1
puts day.rfc3339, day.rfc2822, day.httpdate, day.jisx0301, day.strftime("%-d %B %Y, %Z")

moment = DateTime.new(2024, 1, 31, 22, 30, 15.5r, "+09:00")
p moment, moment.sec_fraction, moment.offset, moment.day_fraction, moment - day, moment.to_time, moment.to_date
puts moment + 1r / 8, moment.new_offset("-05:00").iso8601(2), moment >> 1, Time.utc(2024, 5, 6, 7).to_datetime, day.to_datetime
attempt { Date.new(2023, 2, 29) }
attempt { Date.new("2023") }
attempt { DateTime.new(2023, 1, 1, 25) }
attempt { day + "1" }
attempt { day < "2024" }
