/** What a queue implements to be measured by {@code sssp --plugin JAR}. */
package io.multiqueue.plugin;
