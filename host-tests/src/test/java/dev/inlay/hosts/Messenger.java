package dev.inlay.hosts;

/** The interface of the scripted Spring bean. */
public interface Messenger {
  void setGreeting(String greeting);

  String messageFor(String name);
}
