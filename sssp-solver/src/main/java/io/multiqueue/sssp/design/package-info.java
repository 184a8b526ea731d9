/**
 * The queue designs, one file each, and {@link io.multiqueue.sssp.design.Designs}, which lists
 * them. To add one, implement {@link io.multiqueue.sssp.engine.Design} and add it to that list. A
 * queue of single entries needs only an {@link io.multiqueue.sssp.engine.EntryDesign}; one that
 * works in batches extends {@link io.multiqueue.sssp.engine.BatchWorker}. A design of several files
 * has a package below this one.
 */
package io.multiqueue.sssp.design;
