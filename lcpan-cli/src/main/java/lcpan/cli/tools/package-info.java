/** The {@code lcptools} command. Start from {@link lcpan.cli.tools.Lcptools}. */
@NullMarked
package lcpan.cli.tools;

import org.jspecify.annotations.NullMarked;
