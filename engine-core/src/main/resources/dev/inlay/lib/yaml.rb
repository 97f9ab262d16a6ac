# Many libraries require YAML for a side job, so requiring it succeeds and only using it fails.
module YAML
  def self.method_missing(*)
    raise NotImplementedError, "YAML is left out of Inlay: use JSON, or have the host bind the parsed data"
  end
end
