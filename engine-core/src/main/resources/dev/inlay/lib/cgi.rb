# The escaping functions of CGI. Serving requests is the host's job.
class CGI
  module Util
    HTML_ESCAPES = { "&" => "&amp;", "<" => "&lt;", ">" => "&gt;", '"' => "&quot;", "'" => "&#39;" }.freeze
    HTML_ENTITIES = { "amp" => "&", "lt" => "<", "gt" => ">", "quot" => '"', "apos" => "'" }.freeze
    private_constant :HTML_ESCAPES, :HTML_ENTITIES

    def escapeHTML(text) = text.to_str.gsub(/[&<>"']/, HTML_ESCAPES)

    def unescapeHTML(text)
      text.to_str.gsub(/&(?:(amp|lt|gt|quot|apos)|#(\d+)|#[xX](\h+));/) do |entity|
        next HTML_ENTITIES[$1] if $1

        code = $2 ? $2.to_i : $3.hex
        code < 0x110000 && !code.between?(0xD800, 0xDFFF) ? +"" << code : entity
      end
    end

    def escapeURIComponent(text)
      text.to_str.gsub(/[^a-zA-Z0-9_.~-]+/) { |run| run.bytes.map { format("%%%02X", it) }.join }
    end

    def unescapeURIComponent(text, _encoding = nil)
      text.to_str.gsub(/(?:%\h\h)+/) { |run| %("#{run.gsub("%") { "\\x" }}").undump }
    end

    def escape(text) = escapeURIComponent(text).gsub("%20", "+")
    def unescape(text, _encoding = nil) = unescapeURIComponent(text.to_str.tr("+", " "))

    alias escape_html escapeHTML
    alias h escapeHTML
    alias unescape_html unescapeHTML
    alias escape_uri_component escapeURIComponent
    alias unescape_uri_component unescapeURIComponent
  end
  extend Util
end
