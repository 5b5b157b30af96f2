package lcpan.graph.internal.format.gfa.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import lcpan.core.LcpException;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;

/**
 * Numbers segments from 0, in the order in which their names are first met. One thread adds the names. Once it is done,
 * any thread may look them up.
 *
 * <p>A name is passed around as a <em>key</em>, a long that any thread can make without a String. The key of {@code
 * 123} is that number, and the key of rGFA's {@code s123} is that plus 2^33. Such keys index a paged table. Any other
 * name has a negative key, which holds the name's start and end in the chunk's text, with all bits flipped. Those names
 * go into a hash table, as do numbers so scattered that pages would waste memory.
 */
public final class SegmentNames {
    public static final int ABSENT = -1;

    /** Each strand of each segment gets a number, which must fit an int. */
    private static final int MOST_SEGMENTS = 1_000_000_000;

    private static final long PREFIXED = 1L << 33;
    private static final int PAGE_BITS = 14;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int FREE_PAGES = 2048;
    private static final int MOST_SLOTS_FOR_A_NAME = 4;

    /** For each key, the segment's number plus 1, so that 0 means absent. */
    private final int[] @Nullable [] pages = new int[(int) ((2 * PREFIXED) >>> PAGE_BITS)][];

    private final HashedNames hashed = new HashedNames();
    private boolean numbersAreHashed;
    private long pageCount;
    private int count;

    static long key(byte[] text, int from, int to) {
        int digits = text[from] == 's' ? from + 1 : from;
        long number = GfaLine.number(text, digits, to);
        if (number < 0 || number >= PREFIXED || (text[digits] == '0' && to - digits > 1)) {
            return ~(((long) from << 32) | to);
        }
        return digits == from ? number : number + PREFIXED;
    }

    /** The name behind a key that was made from {@code text}. */
    public static String name(long key, byte[] text) {
        if (key < 0) {
            return Bytes.string(text, (int) (~key >>> 32), (int) ~key);
        }
        return key < PREFIXED ? Long.toString(key) : "s" + (key - PREFIXED);
    }

    public int count() {
        return count;
    }

    /** The number of a segment whose key was made from {@code text}, or {@link #ABSENT}. */
    public int find(long key, byte[] text) {
        if (key < 0) {
            return hashed.find(text, (int) (~key >>> 32), (int) ~key);
        }
        int[] page = pages[(int) (key >>> PAGE_BITS)];
        int segment = page == null ? ABSENT : page[(int) key & (PAGE - 1)] - 1;
        if (segment != ABSENT || !numbersAreHashed) {
            return segment;
        }
        byte[] name = name(key, text).getBytes(US_ASCII);
        return hashed.find(name, 0, name.length);
    }

    /** Like {@link #find}, but numbers a name that is new. */
    public int add(long key, byte[] text) {
        int known = find(key, text);
        if (known != ABSENT) {
            return known;
        }
        if (count == MOST_SEGMENTS) {
            throw new LcpException("the graph has more than the limit of " + MessageText.count(MOST_SEGMENTS)
                    + " segments. Take its contigs one by one.");
        }
        if (key < 0) {
            hashed.add(text, (int) (~key >>> 32), (int) ~key, count);
        } else if (!addToPage(key)) {
            byte[] name = name(key, text).getBytes(US_ASCII);
            hashed.add(name, 0, name.length, count);
            numbersAreHashed = true;
        }
        return count++;
    }

    private boolean addToPage(long key) {
        int[] page = pages[(int) (key >>> PAGE_BITS)];
        if (page == null) {
            if ((pageCount - FREE_PAGES) * PAGE > (long) MOST_SLOTS_FOR_A_NAME * count) {
                return false;
            }
            page = new int[PAGE];
            pages[(int) (key >>> PAGE_BITS)] = page;
            pageCount++;
        }
        page[(int) key & (PAGE - 1)] = count + 1;
        return true;
    }
}
