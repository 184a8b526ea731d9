package io.multiqueue.sssp.measure;

import io.multiqueue.quality.Histogram;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Equal ranges of rank errors from 0; the last one is open. */
public record RankBins(long width, int count) {
  /** Returns bins of a round width that together cover the errors up to about {@code end}. */
  public static RankBins upTo(long end, int count) {
    for (long power = 1; ; power *= 10) {
      for (long width : new long[] {power, 2 * power, 5 * power}) {
        if (width > end / count || power > Long.MAX_VALUE / 10_000) {
          return new RankBins(width, count);
        }
      }
    }
  }

  public List<Double> shares(Histogram errors) {
    return IntStream.range(0, count)
        .mapToObj(
            bin -> {
              long last = bin == count - 1 ? errors.max() : Math.min(errors.max(), last(bin));
              long inBin = LongStream.rangeClosed(bin * width, last).map(errors::count).sum();
              return (double) inBin / (double) errors.total();
            })
        .toList();
  }

  public List<Double> shares(RankErrorDistribution law) {
    return IntStream.range(0, count)
        .mapToObj(bin -> law.tail(last(bin - 1)) - (bin == count - 1 ? 0 : law.tail(last(bin))))
        .toList();
  }

  public long last(int bin) {
    return (bin + 1) * width - 1;
  }
}
