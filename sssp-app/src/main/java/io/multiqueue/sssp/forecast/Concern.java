package io.multiqueue.sssp.forecast;

/** A reason not to trust our model's figures for one setting. docs/forecast.md describes each. */
public enum Concern {
  NO_FORECAST,
  WASTE_OUT_OF_RANGE,
  ADJUSTED_OUT_OF_RANGE,
  FAR_ENTRIES,
  IDLE_THREADS,
  SMALL_RANK_ERROR
}
