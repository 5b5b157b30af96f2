package lcpan.graph.internal.variants.vcf;

import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;

/** Removes the spaces around the fields of VCF lines, as a file that was edited by hand may have them. */
public final class StraySpaces {
    private StraySpaces() {}

    /** A copy of the lines in [from, to) without the spaces beside a tab or at either end of a line. */
    public static ByteList remove(byte[] text, int from, int to) {
        ByteList out = new ByteList();
        for (int at = from; at < to; ) {
            int separator = Bytes.fieldEnd(text, at);
            int end = separator;
            while (at < end && text[at] == ' ') {
                at++;
            }
            while (end > at && text[end - 1] == ' ') {
                end--;
            }
            out.append(text, at, end).append((char) text[separator]);
            at = separator + 1;
        }
        out.reserve(Block.PADDING);
        return out;
    }
}
