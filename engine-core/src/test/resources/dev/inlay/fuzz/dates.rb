require "time"

def show(value) = value && [value.inspect, value.strftime($second)]

%i[parse iso8601 rfc3339 xmlschema rfc2822 httpdate jisx0301].each do |form|
  attempt { show(Date.public_send(form, first)) }
  attempt { show(DateTime.public_send(form, first)) }
end
%i[new parse iso8601 rfc2822 httpdate].each { |form| attempt { show(Time.public_send(form, first)) } }
[Date, DateTime, Time].each { |type| attempt { show(type.strptime(first, second)) } }
attempt { show(Time.at(0, in: first)) }
nil
