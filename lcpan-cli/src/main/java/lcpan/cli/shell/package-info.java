/**
 * What all commands share: options, progress, messages and exit statuses. Start from {@link Shell}.
 */
@NullMarked
package lcpan.cli.shell;

import org.jspecify.annotations.NullMarked;
