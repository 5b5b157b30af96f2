/**
 * What a record means when a certain variant caller wrote it. Start from {@link Caller}. A new caller is one class
 * here, and one entry in {@link Callers}.
 */
@NullMarked
package lcpan.graph.internal.variants.callers;

import org.jspecify.annotations.NullMarked;
