/** Parsing sequences into cores, and saving and loading them. Start from {@link Parser}. */
@NullMarked
package lcpan.dct;

import org.jspecify.annotations.NullMarked;
