package io.multiqueue.sssp.machine.memory;

/** What a method of an atomic variable, a lock or a VarHandle does to its word. */
public enum Access {
  READ,

  /** A write that the core does not wait for. */
  STORE,

  /** A volatile write, or any atomic change that takes no lock. */
  ATOMIC,

  /** An exchange, or the taking of a lock that waits. */
  ACQUIRE;

  public void apply(Memory memory, long address, int site) {
    switch (this) {
      case READ -> memory.read(address, site);
      case STORE -> memory.write(address, site);
      case ATOMIC -> memory.writeAtomically(address, site);
      case ACQUIRE -> memory.locks().acquire(address, site);
    }
    if (this == STORE || this == ATOMIC) {
      memory.locks().release(address);
    }
  }
}
