# Splits source text into tokens, one character at a time. Checksum: 104073580

SOURCE = Array.new(4000) { |i| "rate_#{i % 97} = (base + #{i * 13}) * 'zone #{i % 7}';\n" }.join

def digit?(char) = char >= "0" && char <= "9"

def word?(char) = (char >= "a" && char <= "z") || char == "_" || digit?(char)

def token_end(text, start)
  char = text[start]
  stop = start + 1
  if char == "'"
    stop = text.index("'", stop) + 1
  elsif word?(char)
    stop += 1 while stop < text.size && word?(text[stop])
  end
  stop
end

def tokenize(text)
  tokens = []
  start = 0
  while start < text.size
    stop = token_end(text, start)
    tokens << text[start...stop] unless " \n".include?(text[start])
    start = stop
  end
  tokens
end

def bench
  tokenize(SOURCE).sum { |token| digit?(token[0]) ? token.to_i : token.size }
end
