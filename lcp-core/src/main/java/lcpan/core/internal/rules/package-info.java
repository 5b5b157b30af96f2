/** The four LCP rules, bitstreams and labels. Start from {@link CoreFinder}. */
@NullMarked
package lcpan.core.internal.rules;

import org.jspecify.annotations.NullMarked;
