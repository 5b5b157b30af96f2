/**
 * Text as bytes: finding line ends, writing numbers, quoting users' text in messages. Start from {@link Bytes} for
 * reading, and from {@link ByteList} for writing.
 */
@NullMarked
package lcpan.core.internal.io.text;

import org.jspecify.annotations.NullMarked;
