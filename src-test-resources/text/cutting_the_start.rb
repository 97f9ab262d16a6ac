text = "añ😀bcdefgh" * 3
p text.slice!(0), text.slice!(0, 2), text, text.size, text.bytesize
text << "é😀"
text.slice!(0)
p text[1], text[-1], text.index("😀"), text.end_with?("é😀"), text.ord
text.slice!(0)
text[1] = "X"
text.slice!(0)
text.insert(2, "😀😀").prepend(">")
p text, text.size, text.getbyte(4)
200.times { text.slice!(0); text << "z#{it % 7}" }
p text.size, text[0, 12], text.slice!(0..), text.empty?, text << "end"
