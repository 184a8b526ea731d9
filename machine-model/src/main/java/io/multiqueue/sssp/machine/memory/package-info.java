/**
 * A modelled machine: which core holds which cache line, and what each step costs. It knows no
 * design.
 */
package io.multiqueue.sssp.machine.memory;
