package io.multiqueue.sssp.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * CPUs in the order in which threads take them: package by package, and within one by their shared
 * L3 cache.
 *
 * @param physical one CPU of each physical core
 * @param siblings the other hardware threads of those cores
 */
record CoreOrder(List<Integer> physical, List<Integer> siblings) {
  /** A cache and a core go by the number of their first CPU. */
  private record Place(int cpu, int socket, int cache, int core) {}

  static CoreOrder of(List<Integer> cpus) {
    return of(cpus, Path.of("/sys/devices/system/cpu"));
  }

  /** Where {@code folder} says nothing, the CPUs count as physical cores of one group. */
  static CoreOrder of(List<Integer> cpus, Path folder) {
    List<Place> places =
        cpus.stream()
            .map(cpu -> place(cpu, folder.resolve("cpu" + cpu)))
            .sorted(
                Comparator.comparingInt(Place::socket)
                    .thenComparingInt(Place::cache)
                    .thenComparingInt(Place::core)
                    .thenComparingInt(Place::cpu))
            .toList();
    List<Integer> physical = new ArrayList<>();
    List<Integer> siblings = new ArrayList<>();
    Set<Integer> takenCores = new HashSet<>();
    for (Place place : places) {
      (takenCores.add(place.core()) ? physical : siblings).add(place.cpu());
    }
    return new CoreOrder(physical, siblings);
  }

  /** Returns every CPU. No two threads share a physical core while another is free. */
  List<Integer> all() {
    return Stream.concat(physical.stream(), siblings.stream()).toList();
  }

  private static Place place(int cpu, Path folder) {
    int cache = 0;
    for (int index = 0; Files.exists(folder.resolve("cache/index" + index)); index++) {
      Path entry = folder.resolve("cache/index" + index);
      if (firstNumber(entry.resolve("level"), 0) == 3) {
        cache = firstNumber(entry.resolve("shared_cpu_list"), 0);
      }
    }
    return new Place(
        cpu,
        firstNumber(folder.resolve("topology/physical_package_id"), 0),
        cache,
        firstNumber(folder.resolve("topology/thread_siblings_list"), cpu));
  }

  /** Reads the start of a list such as 8-15,72-79. */
  private static int firstNumber(Path file, int ifUnknown) {
    try {
      return Integer.parseInt(Files.readString(file).split("\\D", 2)[0]);
    } catch (IOException | NumberFormatException unknown) {
      return ifUnknown;
    }
  }
}
