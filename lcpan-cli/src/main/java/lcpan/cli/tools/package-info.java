/** The {@code lcptools} command. Start from {@link Lcptools}. */
@NullMarked
package lcpan.cli.tools;

import org.jspecify.annotations.NullMarked;
