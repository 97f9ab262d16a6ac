def render(template, model, context)
  template.gsub(/\{\{(\w+)\}\}/) { model.fetch($1) }
end
