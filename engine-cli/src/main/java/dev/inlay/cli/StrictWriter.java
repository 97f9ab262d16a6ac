package dev.inlay.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Throws what a {@link PrintWriter} swallows, so that a script piped into {@code head} ends. */
final class StrictWriter extends Writer {
  private final PrintWriter output;

  StrictWriter(PrintWriter output) {
    this.output = output;
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    output.write(text, start, length);
    flush();
  }

  @Override
  public void flush() throws IOException {
    // checkError flushes.
    if (output.checkError()) {
      throw new IOException("standard output is closed");
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
