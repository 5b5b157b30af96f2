/** VCF text to compact batches of records, on all threads. Start from {@link lcpan.graph.internal.variants.reader.VcfReader}. */
@NullMarked
package lcpan.graph.internal.variants.reader;

import org.jspecify.annotations.NullMarked;
