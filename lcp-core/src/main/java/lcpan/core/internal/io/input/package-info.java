/**
 * Files and pipes as blocks of lines, whatever their compression and encoding. Start from {@link LineBlocks}. To
 * read at the places that an index gives, start from {@link Indexes} and {@link BgzfFile}.
 */
@NullMarked
package lcpan.core.internal.io.input;

import org.jspecify.annotations.NullMarked;
