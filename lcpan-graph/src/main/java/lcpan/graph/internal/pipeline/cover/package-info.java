/** Made-up haplotypes that together take every edit. Start from {@link Cover}. */
@NullMarked
package lcpan.graph.internal.pipeline.cover;

import org.jspecify.annotations.NullMarked;
