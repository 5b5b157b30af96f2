/** What a user has asked for, as one immutable value. Start from {@link lcpan.graph.internal.settings.Settings}. */
@NullMarked
package lcpan.graph.internal.settings;

import org.jspecify.annotations.NullMarked;
