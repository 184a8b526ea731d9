/**
 * Values as text: numbers, aligned tables, JSON and CSV. It knows nothing of queues or graphs, and
 * uses no other package of this module.
 */
package io.multiqueue.sssp.output;
