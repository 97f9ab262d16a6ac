# A logger filters by level, and writes to its device through its formatter.
require "logger"

log = Logger.new($stdout, level: :info, progname: "rules")
log.formatter = ->(severity, _time, name, message) { "#{severity} #{name}: #{message}\n" }
log.debug { raise "never built" }
log.info("priced")
log.warn("tax") { "no rate" }
log.add(Logger::UNKNOWN, "odd")
log.with_level(:debug) { log.debug("now shown") }
p log.debug?, log.error?, Logger.new(nil).fatal("nothing")
p((log.level = :loud)) rescue p $!
