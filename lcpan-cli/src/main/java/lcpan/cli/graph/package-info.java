/** The {@code lcpan} command and its subcommands. Start from {@link Lcpan}. */
@NullMarked
package lcpan.cli.graph;

import org.jspecify.annotations.NullMarked;
