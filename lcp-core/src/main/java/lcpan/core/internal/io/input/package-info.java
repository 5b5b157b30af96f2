/**
 * Files and pipes as blocks of lines, whatever their compression and encoding. Start from {@link LineBlocks}.
 */
@NullMarked
package lcpan.core.internal.io.input;

import org.jspecify.annotations.NullMarked;
