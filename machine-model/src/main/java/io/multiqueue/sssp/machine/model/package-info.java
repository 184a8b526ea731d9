/** The way into the model: one solve on one machine. */
package io.multiqueue.sssp.machine.model;
