# Matches, scans and rewrites the lines of an access log. Checksum: 3800536

LOG = Array.new(4000) do |i|
  verb = %w[GET POST PUT][i % 3]
  "10.0.#{i % 256}.#{i * 7 % 256} #{verb} /orders/#{i}?page=#{i % 12}&sort=date #{200 + i % 4 * 100} #{i * 3 % 900}ms"
end

ENTRY = /\A(?<host>\d+(?:\.\d+){3}) (?<verb>[A-Z]+) (?<path>\S+) (?<status>\d{3}) (?<time>\d+)ms\z/

def bench
  LOG.sum do |line|
    entry = ENTRY.match(line)
    weight = case entry[:status]
             when /\A2/ then 1
             when /\A[34]/ then 2
             else 3
             end
    parameters = entry[:path].scan(/(\w+)=(\w+)/)
    masked = line.gsub(/\d+/) { |digits| "#" * (digits.size + 1) }
    entry[:time].to_i * weight + parameters.size + masked.size + (line.match?(/p(?:os|u)t/i) ? 1 : 0)
  end
end
