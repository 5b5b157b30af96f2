/** Text as bytes: finding line ends, writing numbers, quoting users' text in messages. */
@NullMarked
package lcpan.core.internal.io.text;

import org.jspecify.annotations.NullMarked;
