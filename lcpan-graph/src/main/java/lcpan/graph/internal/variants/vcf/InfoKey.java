package lcpan.graph.internal.variants.vcf;

import java.util.List;
import lcpan.core.internal.io.text.ByteList;

/**
 * Every INFO key that a build reads. Sources that write VCF text for the scanner may leave out all other keys, and all
 * FORMAT keys but {@link #FORMAT_KEYS}.
 */
public enum InfoKey {
    END("END"),
    SVLEN("SVLEN"),
    SVTYPE("SVTYPE"),
    SEQ("SEQ"),
    SVINSSEQ("SVINSSEQ"),
    INSSEQ("INSSEQ"),
    EVENT("EVENT"),
    SVMETHOD("SVMETHOD"),
    ORSTART("ORSTART"),
    STRAND("STRAND"),
    CONNECTION_TYPE("CT"),
    SPLIT_READS("SPLIT_READS"),
    QUERY_CONTIG("ChrB"),
    DUP_TYPE("DupType"),
    COPY_NUMBER("CN"),
    REPEAT_UNIT("RU"),
    REPEAT_SEQUENCE_COUNT("RN"),
    REPEAT_UNIT_SEQUENCE("RUS"),
    REPEAT_UNIT_COUNT("RUC"),
    REPEAT_BASES("RB"),
    NESTING_LEVEL("LV"),
    ALLELE_FREQUENCY("AF"),
    ALLELE_COUNT("AC"),
    ALLELE_NUMBER("AN");

    /** The FORMAT keys that a build reads: the genotype and its phase sets. */
    public static final List<String> FORMAT_KEYS = List.of("GT", "PS", "PSL");

    private final String id;

    /** The key and its equals sign. */
    final String prefix;

    /** Up to eight bytes of the prefix, and a mask for them, so that one comparison rules out nearly every field. */
    final long firstBytes;

    final long firstBytesMask;

    InfoKey(String id) {
        this.id = id;
        prefix = id + "=";
        int length = Math.min(prefix.length(), Long.BYTES);
        firstBytes = ByteList.word(prefix.substring(0, length));
        firstBytesMask = -1L >>> (Long.SIZE - Byte.SIZE * length);
    }

    /** Whether the key is read only when allele frequencies are kept. */
    public boolean isFrequency() {
        return this == ALLELE_FREQUENCY || this == ALLELE_COUNT || this == ALLELE_NUMBER;
    }

    /** The key as a VCF writes it. */
    public String id() {
        return id;
    }
}
