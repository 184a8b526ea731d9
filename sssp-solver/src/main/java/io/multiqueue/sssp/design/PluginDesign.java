package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.InputException;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.plugin.QueueSettings;
import io.multiqueue.plugin.RelaxedQueue;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A user's {@link QueueDesign}, as a design like ours. */
final class PluginDesign extends EntryDesign {
  private final QueueDesign plugin;
  private final String fingerprint;
  private final List<Parameter.Default> defaults;

  PluginDesign(QueueDesign plugin, String fingerprint, List<Parameter> known) {
    super(Guests.checkName(plugin.name()), plugin.isThreadSafe() ? null : ThreadKind.VIRTUAL);
    this.fingerprint = fingerprint;
    this.plugin = plugin;
    defaults = Guests.defaults(plugin.parameters(), known);
  }

  /**
   * Asks a plugin about itself. A parameter that has the name of a {@code known} one is that one.
   */
  static Design of(QueueDesign plugin, PluginJar jar, List<Parameter> known) throws InputException {
    try {
      return new PluginDesign(plugin, jar.fingerprint(), known);
    } catch (RuntimeException | LinkageError failure) {
      String cause =
          failure instanceof IllegalArgumentException
              ? failure.getMessage()
              : QueueFault.describe(failure);
      throw new InputException(jar.name(), plugin.getClass().getName() + ": " + cause);
    }
  }

  @Override
  public Optional<String> fingerprint() {
    return Optional.of(fingerprint);
  }

  @Override
  public Optional<QueueDesign> plugin() {
    return Optional.of(plugin);
  }

  @Override
  public Set<Counters.Extra> extraCounts() {
    return Set.of();
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return defaults;
  }

  @Override
  public EntryQueue newQueue(Settings settings, @Nullable QueueObserver observer) {
    return audited(new Request(settings, /* realKeys= */ false), Long.MAX_VALUE, observer);
  }

  @Override
  protected EntryQueue newQueue(Search search) {
    return audited(
        new Request(search.settings(), search.network().hasRealWeights()),
        search.network().vertexCount(),
        search.observer());
  }

  private record Request(Settings settings, boolean realKeys) implements QueueSettings {
    @Override
    public int threads() {
      return settings.threads();
    }

    @Override
    public long seed() {
      return settings.seed();
    }

    @Override
    public double parameter(String name) {
      Double value = settings.parameters().get(name);
      if (value == null) {
        throw new IllegalArgumentException(
            "it asks for '" + name + "', which is not among its parameters");
      }
      return value;
    }

    @Override
    public double distance(long key) {
      return realKeys ? Double.longBitsToDouble(key) : (double) key;
    }
  }

  private EntryQueue audited(Request request, long valueLimit, @Nullable QueueObserver observer) {
    RelaxedQueue queue;
    try {
      queue = plugin.create(request);
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException("engine " + name() + ": " + refusal.getMessage(), refusal);
    } catch (Throwable thrown) {
      throw QueueFault.threw(name(), "create", thrown);
    }
    if (queue == null) {
      throw new QueueFault(name(), "is missing: create returned null", null);
    }
    return new AuditedQueue(name(), queue, request.threads(), valueLimit, observer);
  }
}
