# Moves six bodies under gravity: Float arithmetic on the fields of objects. Checksum: 36562841

class Body
  attr_reader :x, :y, :z, :mass

  def initialize(mass, radius, speed)
    @mass = mass
    @x, @y, @z = radius, 0.0, radius / 16
    @vx, @vy, @vz = 0.0, speed, 0.0
  end

  def fall_towards(other, time)
    dx = other.x - @x
    dy = other.y - @y
    dz = other.z - @z
    squared = dx * dx + dy * dy + dz * dz
    pull = other.mass * time / (squared * Math.sqrt(squared))
    @vx += dx * pull
    @vy += dy * pull
    @vz += dz * pull
  end

  def move(time)
    @x += @vx * time
    @y += @vy * time
    @z += @vz * time
  end
end

def bench
  bodies = [Body.new(100.0, 0.0, 0.0)]
  1.upto(5) { |i| bodies << Body.new(0.01 * i, 3.0 * i, Math.sqrt(100 / (3.0 * i))) }
  15_000.times do
    bodies.each do |body|
      bodies.each { |other| body.fall_towards(other, 0.001) unless body.equal?(other) }
    end
    bodies.each { |body| body.move(0.001) }
  end
  bodies.sum { |body| ((body.x + body.y + body.z).abs * 1e6).floor }
end
