# Collections that contain themselves.
def attempt
  p yield
rescue => e
  puts "#{e.class}: #{e.message}"
end

list = [1]
list << list
twin = [1]
twin << twin
attempt { list }
attempt { [list == twin, list.eql?(twin), list <=> twin, list.hash == twin.hash, list.hash == [1, list].hash] }
attempt { list.flatten }
attempt { list.flatten(1).size }
attempt { list.join }

table = { name: "root" }
table[:self] = table
attempt { table }
attempt { [table == table.dup, table.hash == table.dup.hash] }

set = Set[1]
set << set
attempt { set }
