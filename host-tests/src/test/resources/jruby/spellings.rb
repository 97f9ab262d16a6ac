require "java"
java_import java.util.ArrayList

names = ArrayList.new                     # or Java::JavaUtil::ArrayList.new
names.add("tea")
names << "cake" << ""
names.remove_if { it.empty? }             # a block for a functional interface
names.isEmpty == names.empty?             # Java's spelling, or Ruby's

monday = java.time.DayOfWeek::MONDAY      # constants and enum members
begin
  monday.plus(names.get(9))
rescue java.lang.IndexOutOfBoundsException
  "#{names.join(" and ")} on #{monday}"
end
