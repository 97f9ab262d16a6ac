class ByLength
  include java.util.Comparator

  def compare(left, right) = left.size <=> right.size
end

class Menu < java.util.AbstractList
  def get(index) = %w[scone tea cake][index]
  def size = 3
end

sorted = java.util.TreeSet.new(ByLength.new)
sorted.add_all(Menu.new)
sorted.to_a.to_java(:string)              # a String[]
