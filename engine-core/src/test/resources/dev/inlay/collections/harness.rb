# Runs one call and describes what came of it. See JavaCollectionsAgreeTest.
require "json"
require "set"

# The Ruby collection with a Java one's contents, read through Java's iterators alone.
def rubify(value)
  kind = PROBE.kind_of_container(value)
  return value unless kind
  items = []
  cursor = PROBE.cursor(value)
  items << rubify(cursor.next) while cursor.has_next
  case kind
  when "map" then items.to_h
  when "set" then items.to_set
  else items
  end
end

def text(value)
  case value
  when Array then "[#{value.map { text(it) }.join(", ")}]"
  else value.inspect
  end
end

def odd(value) = text(value).sum.odd?

def see(value)
  $seen << show(value)
  value
end

def missed
  yield
rescue KeyError => error
  [error.receiver, error.key]
end

def show(value)
  return "self" if value.equal?($receiver)
  return value.inspect unless value.is_a?(Enumerable)
  return "a facade" if PROBE.is_facade(value)
  items = rubify(value).to_a.map { show(it) }
  case value
  when Hash then "{#{items.join(", ")}}"
  when Set then "Set[#{items.sort.join(", ")}]"
  else "[#{items.join(", ")}]"
  end
end

def outcome(receiver)
  $receiver = receiver
  $seen = []
  "#{show(yield)} after #{$seen.join(" ")}"
rescue StandardError => error
  "raised #{error.class} after #{$seen.join(" ")}"
end

def contents(collection, ordered)
  items = rubify(collection).to_a.map { show(it) }
  (ordered ? items : items.sort).join(", ")
end
