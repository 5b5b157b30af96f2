/** VCF text to compact batches of records, on all threads. Start from {@link VcfReader}. */
@NullMarked
package lcpan.graph.internal.variants.reader;

import org.jspecify.annotations.NullMarked;
