// The twin of nbody.rb. Checksum: 36562841

function Body(mass, radius, speed) {
  this.mass = mass;
  this.x = radius;
  this.y = 0;
  this.z = radius / 16;
  this.vx = 0;
  this.vy = speed;
  this.vz = 0;
}

Body.prototype.fallTowards = function (other, time) {
  var dx = other.x - this.x;
  var dy = other.y - this.y;
  var dz = other.z - this.z;
  var squared = dx * dx + dy * dy + dz * dz;
  var pull = other.mass * time / (squared * Math.sqrt(squared));
  this.vx += dx * pull;
  this.vy += dy * pull;
  this.vz += dz * pull;
};

Body.prototype.move = function (time) {
  this.x += this.vx * time;
  this.y += this.vy * time;
  this.z += this.vz * time;
};

function bench() {
  var bodies = [new Body(100, 0, 0)];
  var i, j;
  for (i = 1; i <= 5; i++) bodies.push(new Body(0.01 * i, 3 * i, Math.sqrt(100 / (3 * i))));
  for (var step = 0; step < 15000; step++) {
    for (i = 0; i < bodies.length; i++) {
      for (j = 0; j < bodies.length; j++) {
        if (i !== j) bodies[i].fallTowards(bodies[j], 0.001);
      }
    }
    for (i = 0; i < bodies.length; i++) bodies[i].move(0.001);
  }
  return bodies.reduce(function (sum, body) {
    return sum + Math.floor(Math.abs(body.x + body.y + body.z) * 1e6);
  }, 0);
}
