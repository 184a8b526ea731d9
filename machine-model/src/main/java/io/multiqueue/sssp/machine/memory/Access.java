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
    // Such a word is there to be raced for, and waits for no publication.
    int synchronizing = site & ~Site.GUEST;
    switch (this) {
      case READ -> memory.read(address, synchronizing);
      case STORE -> memory.write(address, synchronizing);
      case ATOMIC -> memory.writeAtomically(address, synchronizing);
      case ACQUIRE -> memory.locks().acquire(address, synchronizing);
    }
    if (this == STORE || this == ATOMIC) {
      memory.locks().release(address);
      if ((site & Site.GUEST) != 0) {
        memory.publish();
      }
    }
  }
}
