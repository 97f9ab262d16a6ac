"<ul>#{items.map { "<li>#{it}</li>" }.join}</ul>"
