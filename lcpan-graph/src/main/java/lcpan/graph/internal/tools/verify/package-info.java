/**
 * Checks any tool's graph against a reference and variants, by spelling. It uses none of the code that lays out a
 * graph. Start from {@link Verifier}.
 */
@NullMarked
package lcpan.graph.internal.tools.verify;

import org.jspecify.annotations.NullMarked;
