/** VCF records in the compact form in which they wait for their contig. Start from {@link RecordWriter}. */
@NullMarked
package lcpan.graph.internal.variants.records;

import org.jspecify.annotations.NullMarked;
