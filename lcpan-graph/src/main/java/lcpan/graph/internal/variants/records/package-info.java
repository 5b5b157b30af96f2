/** VCF records in the compact form in which they wait for their contig. Start from {@link lcpan.graph.internal.variants.records.RecordWriter}. */
@NullMarked
package lcpan.graph.internal.variants.records;

import org.jspecify.annotations.NullMarked;
