# Tries to price an order at what the one before it cost. That method is private, so Inlay refuses.
return total unless previous

previous.cost
