/**
 * Keeps the input's records, and writes them again with the samples' calls. Start from {@link KeptRecords}, and then
 * {@link CallsWriter}.
 */
@NullMarked
package lcpan.graph.internal.genotyping.output;

import org.jspecify.annotations.NullMarked;
