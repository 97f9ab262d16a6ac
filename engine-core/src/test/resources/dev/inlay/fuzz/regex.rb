pattern = attempt { Regexp.new(first) } or return
[pattern, attempt { Regexp.new(first, Regexp::IGNORECASE | Regexp::MULTILINE) }].compact.each do |regex|
  attempt { regex.match(second)&.then { [it.inspect, it.named_captures, it.pre_match, it.post_match] } }
  attempt { second.scan(regex) }
  attempt { second.gsub(regex, '<\0\1>') }
  attempt { second.split(regex, -1) }
  attempt { second.rpartition(regex) }
end
attempt { [pattern.inspect, Regexp.new(pattern.to_s), Regexp.linear_time?(pattern)] }
nil
