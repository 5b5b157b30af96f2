/** The {@code lcpan} command and its subcommands. Start from {@link lcpan.cli.graph.Lcpan}. */
@NullMarked
package lcpan.cli.graph;

import org.jspecify.annotations.NullMarked;
