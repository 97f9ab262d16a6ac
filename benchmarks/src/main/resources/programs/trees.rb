# Builds and walks binary trees: one that lives long, and many that do not. Checksum: 585143

class Tree
  def self.grow(depth)
    depth == 0 ? new(nil, nil) : new(grow(depth - 1), grow(depth - 1))
  end

  def initialize(left, right)
    @left = left
    @right = right
  end

  def size
    @left.nil? ? 1 : 1 + @left.size + @right.size
  end
end

def bench
  old = Tree.grow(15)
  nodes = 0
  4.step(13, 3) do |depth|
    (1 << (16 - depth)).times { nodes += Tree.grow(depth).size }
  end
  nodes + old.size
end
