package lcpan.graph.internal.variants.bcf;

import lcpan.core.internal.io.text.Bytes;

/**
 * The fixed fields with which every BCF record starts. Numbers are little-endian.
 *
 * <pre>
 * byte  0         4        8      12   16    20    24      26        28        31     32
 *       l_shared  l_indiv  CHROM  POS  rlen  QUAL  n_info  n_allele  n_sample  n_fmt  ID, alleles, FILTER, INFO
 * </pre>
 *
 * The site's fields take l_shared bytes from CHROM on, and the samples' fields take the l_indiv bytes after those.
 * Arrays need eight readable bytes past these fields.
 */
public final class RecordLayout {
    public static final int FIXED_BYTES = 32;

    private static final int LENGTH_BYTES = 8;

    private RecordLayout() {}

    /** The bytes from the start of the record to the end of its INFO. */
    static long siteBytes(byte[] bytes, int record) {
        return LENGTH_BYTES + (Bytes.word(bytes, record) & 0xFFFFFFFFL);
    }

    static long totalBytes(byte[] bytes, int record) {
        return siteBytes(bytes, record) + (Bytes.word(bytes, record) >>> Integer.SIZE);
    }

    /** The contig's number in the header's dictionary. */
    public static int contig(byte[] bytes, int record) {
        return (int) Bytes.word(bytes, record + 8);
    }

    /** POS as a VCF has it, from 1. */
    public static long pos(byte[] bytes, int record) {
        return (int) Bytes.word(bytes, record + 12) + 1L;
    }

    /** The bits of QUAL, which is a float. */
    static int qualityBits(byte[] bytes, int record) {
        return (int) Bytes.word(bytes, record + 20);
    }

    static int infoFields(byte[] bytes, int record) {
        return (int) Bytes.word(bytes, record + 24) & 0xFFFF;
    }

    static int alleles(byte[] bytes, int record) {
        return (int) Bytes.word(bytes, record + 26) & 0xFFFF;
    }

    static int samples(byte[] bytes, int record) {
        return (int) Bytes.word(bytes, record + 28) & 0xFFFFFF;
    }

    static int formatFields(byte[] bytes, int record) {
        return Byte.toUnsignedInt(bytes[record + 31]);
    }
}
