# Escaping for HTML and URLs, and Base64, on text.
require "cgi"
require "base64"

text = %(<a href="ü?x=1 2">'€'&</a>)
p CGI.escapeHTML(text), CGI.unescapeHTML("&lt;&#228;&#x20AC;&amp;lt;&nbsp;"), CGI.escape(text), CGI.escapeURIComponent("a b~*")
p CGI.unescape(CGI.escape(text)) == text
p Base64.strict_encode64("€1"), Base64.encode64(text * 2), Base64.urlsafe_encode64("??>>", padding: false)
p Base64.decode64("aGVs\nbG8="), Base64.urlsafe_decode64("Pz8-Pg"), (Base64.strict_decode64("a") rescue $!.message)
