// The twin of trees.rb. Checksum: 585143

function Tree(left, right) {
  this.left = left;
  this.right = right;
}

Tree.prototype.size = function () {
  return this.left === null ? 1 : 1 + this.left.size() + this.right.size();
};

function grow(depth) {
  return depth === 0 ? new Tree(null, null) : new Tree(grow(depth - 1), grow(depth - 1));
}

function bench() {
  var old = grow(15);
  var nodes = 0;
  for (var depth = 4; depth <= 13; depth += 3) {
    for (var i = 0; i < 1 << (16 - depth); i++) nodes += grow(depth).size();
  }
  return nodes + old.size();
}
