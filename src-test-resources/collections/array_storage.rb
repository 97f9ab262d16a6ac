# Both ends of an array, and slices that share its storage, against a slow model.

seed = 7
random = ->(limit) { (seed = seed * 48_271 % 2_147_483_647) % limit }
arrays = [(1..200).to_a]
models = [arrays[0].map(&:itself)]
mismatches = 0
3000.times do |turn|
  which = random.(arrays.size)
  array, model = arrays[which], models[which]
  at = random.(array.size + 1)
  before, after = model.each_with_index.partition { |_, index| index < at }.map { it.map(&:first) }
  case random.(8)
  when 0 then array.unshift(turn, turn); models[which] = [turn, turn] + model
  when 1 then array.push(turn, turn); models[which] = model + [turn, turn]
  when 2 then array.shift; model.reject!.with_index { |_, index| index == 0 }
  when 3 then array.pop; model.select!.with_index(1) { |_, place| place < model.size }
  when 4 then array.insert(at, turn); models[which] = before + [turn] + after
  when 5 then array.slice!(at, 2); models[which] = before + after.select.with_index { |_, index| index > 1 }
  when 6 then array[at] = turn; model[at] = turn
  else
    next if array.size < 100
    target = random.(arrays.size + 1) % 4
    skipped = random.(2)
    arrays[target] = skipped == 0 ? array.dup : array.drop(skipped)
    models[target] = model.select.with_index { |_, index| index >= skipped }
  end
  mismatches += 1 unless arrays == models
end
p mismatches, arrays.map(&:size), arrays.map(&:sum)
