<?xml version="1.0" encoding="UTF-8"?>
<Configuration status="off">
  <Properties>
    <Property name="no.identifier">bound too</Property>
  </Properties>
  <ScriptFilter onMatch="DENY" onMismatch="NEUTRAL">
    <Script name="heartbeats" language="inlay">
      marker.nil? and throwable.nil? and message.formatted_message == "ping"
    </Script>
  </ScriptFilter>
  <Loggers>
    <Root level="info">
      <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
        <Script name="important" language="inlay">
          logEvent.level.name == "ERROR" || logEvent.context_data.contains_key("audit")
        </Script>
      </ScriptFilter>
    </Root>
    <Logger name="faulty" level="info">
      <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
        <Script name="faulty" language="inlay">10 / logEvent.message.formatted_message.size > 0</Script>
      </ScriptFilter>
    </Logger>
  </Loggers>
</Configuration>
