package io.multiqueue.sssp.design;

import io.multiqueue.datasets.InputException;
import io.multiqueue.plugin.QueueDesign;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The designs in a user's jar.
 *
 * @param fingerprint of the files in it, whenever they were packed
 */
record PluginJar(String name, String fingerprint, List<QueueDesign> designs) {
  private static final String SERVICE_FILE = "META-INF/services/" + QueueDesign.class.getName();

  /** The class loader stays open, since the designs load classes for as long as they run. */
  static PluginJar load(Path jar) throws InputException {
    String name = jar.toString();
    if (!Files.exists(jar)) {
      throw new InputException(name, "no such file");
    }
    List<QueueDesign> designs = new ArrayList<>();
    String fingerprint;
    try (JarFile file = new JarFile(jar.toFile())) {
      fingerprint = fingerprintOf(file);
      ClassLoader loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, QueueDesign.class.getClassLoader());
      ServiceLoader.load(QueueDesign.class, loader).forEach(designs::add);
    } catch (IOException unreadable) {
      throw new InputException(name, "cannot be read as a jar: " + unreadable.getMessage());
    } catch (ServiceConfigurationError | LinkageError broken) {
      Throwable cause = broken.getCause();
      throw new InputException(
          name, "cannot be loaded: " + broken.getMessage() + (cause == null ? "" : ": " + cause));
    }
    if (designs.isEmpty()) {
      throw new InputException(
          name, "holds no queue design; name its class in the jar's file " + SERVICE_FILE);
    }
    return new PluginJar(name, fingerprint, designs);
  }

  /** Studies store this, so its bytes must stay as they are. */
  private static String fingerprintOf(JarFile file) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
    ByteBuffer crc = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (JarEntry entry : file.stream().sorted(Comparator.comparing(JarEntry::getName)).toList()) {
      digest.update(entry.getName().getBytes(StandardCharsets.UTF_16LE));
      digest.update(crc.putLong(0, entry.getCrc()).array());
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }
}
