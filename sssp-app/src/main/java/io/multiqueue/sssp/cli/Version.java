package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.measure.Machine;
import picocli.CommandLine.IVersionProvider;

/** The answer to {@code --version}. */
final class Version implements IVersionProvider {

  static String text() {
    return "sssp " + Machine.release();
  }

  @Override
  public String[] getVersion() {
    return new String[] {text()};
  }
}
