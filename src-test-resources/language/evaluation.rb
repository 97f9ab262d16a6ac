# eval, bindings and the instance_eval family: whose variables, self and constants the code sees.
def attempt = (p yield) rescue puts("#{$!.class}: #{$!.message}")

def scope(rate) = binding
kept = scope(2) { :block }
kept.eval("extra = rate * 2")
kept.local_variable_set(:rate, 3)
p kept.eval("[rate, extra, yield]"), kept.local_variables.sort, eval("[__FILE__, __LINE__]", kept, "rule.rb", 7)
eval("inner = 1")
p defined?(inner)
begin
  eval("1 +")
rescue SyntaxError => error
  p error.class
end

class Shop
  LIMIT = 1
  def initialize = @stock = 4
end
LIMIT = 2
shop = Shop.new
p shop.instance_eval { [@stock, LIMIT] }, shop.instance_eval("[@stock, LIMIT]"), shop.instance_exec(2) { @stock * it }
Shop.class_eval { private; def hidden = 1; public; def shown = hidden }
Shop.instance_eval { def open = new }
p Shop.open.shown
attempt { shop.hidden }

def last_match = "b" =~ /b/
"a" =~ /a/
last_match
p $~[0]

module Late; end
class Shop; include Late; def label = super; end
attempt { shop.label }
module Late; def label = :late; end
p shop.label
