# Creates, reads, updates, compares and hashes Struct values. Checksum: 245614341

Point = Struct.new(:x, :y) do
  def +(other) = Point.new((x + other.x) % 61, (y + other.y) % 47)
end

Walker = Struct.new(:position, :distance, keyword_init: true)

MOVES = [Point.new(1, 0), Point.new(2, 3), Point.new(0, 5), Point.new(7, 1)]
HOME = Point.new(0, 0)

def bench
  walker = Walker.new(position: HOME, distance: 0)
  seen = {}
  returns = 0
  100_000.times do |i|
    move = MOVES[i * i % 7 % 4]
    walker.position += move
    walker.distance += move.x + move[:y]
    returns += 1 if walker.position == HOME
    seen[walker.position] = i if i % 8 == 0
  end
  walker.distance + returns + seen.sum { |point, step| point.to_a.sum + step }
end
