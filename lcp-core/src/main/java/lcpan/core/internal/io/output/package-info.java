/**
 * Output that appears whole or not at all, rendered on all threads. Start from {@link Output}.
 */
@NullMarked
package lcpan.core.internal.io.output;

import org.jspecify.annotations.NullMarked;
