/** The statistical model of read counts, and what it knows of a sample. Start from {@link SampleModel}. */
@NullMarked
package lcpan.graph.internal.genotyping.model;

import org.jspecify.annotations.NullMarked;
