/**
 * The parse, level by level. Start from {@link Climber}. The method itself is in three classes: the four rules in
 * {@link lcpan.core.internal.rules.CoreFinder}, the codes between two levels in {@link Dct}, and the labels in {@link
 * lcpan.core.internal.rules.Labels}. {@link PlaneParse} is a quicker form for the graph builder.
 *
 * <p>A level's <em>symbols</em> are what the rules compare: letters at level 1, and above it the DCT codes of the cores
 * below. The cores whose codes a higher core covers are its <em>members</em>.
 */
@NullMarked
package lcpan.dct.internal.parse;

import org.jspecify.annotations.NullMarked;
