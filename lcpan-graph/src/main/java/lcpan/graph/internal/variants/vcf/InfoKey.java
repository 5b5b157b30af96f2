package lcpan.graph.internal.variants.vcf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * An INFO key that a build reads. Sources that write VCF text for the scanner may leave out all keys but {@link
 * #wanted} and {@link #FORMAT_KEYS}.
 */
public final class InfoKey {
    private static final List<InfoKey> OF_ALLELES = new ArrayList<>();

    public static final InfoKey END = ofAlleles("END");
    public static final InfoKey SVLEN = ofAlleles("SVLEN");
    public static final InfoKey SVTYPE = ofAlleles("SVTYPE");
    public static final InfoKey SEQ = ofAlleles("SEQ");
    public static final InfoKey SVINSSEQ = ofAlleles("SVINSSEQ");
    public static final InfoKey INSSEQ = ofAlleles("INSSEQ");
    public static final InfoKey EVENT = ofAlleles("EVENT");
    public static final InfoKey SVMETHOD = ofAlleles("SVMETHOD");
    public static final InfoKey ORSTART = ofAlleles("ORSTART");
    public static final InfoKey STRAND = ofAlleles("STRAND");
    public static final InfoKey CONNECTION_TYPE = ofAlleles("CT");
    public static final InfoKey SPLIT_READS = ofAlleles("SPLIT_READS");
    public static final InfoKey QUERY_CONTIG = ofAlleles("ChrB");
    public static final InfoKey DUP_TYPE = ofAlleles("DupType");
    public static final InfoKey COPY_NUMBER = ofAlleles("CN");
    public static final InfoKey REPEAT_UNIT = ofAlleles("RU");
    public static final InfoKey REPEAT_SEQUENCE_COUNT = ofAlleles("RN");
    public static final InfoKey REPEAT_UNIT_SEQUENCE = ofAlleles("RUS");
    public static final InfoKey REPEAT_UNIT_COUNT = ofAlleles("RUC");
    public static final InfoKey REPEAT_BASES = ofAlleles("RB");
    public static final InfoKey NESTING_LEVEL = ofAlleles("LV");
    public static final InfoKey ALLELE_FREQUENCY = new InfoKey("AF");
    public static final InfoKey ALLELE_COUNT = new InfoKey("AC");
    public static final InfoKey ALLELE_NUMBER = new InfoKey("AN");

    /**
     * No file has this key. A source whose text leaves samples out uses it to pass on what their genotypes add up to:
     * the number of haplotypes, and how many have each ALT.
     */
    public static final InfoKey GENOTYPE_COUNTS = new InfoKey("lcpan:counts");

    /** The FORMAT keys that a build reads: the genotype and its phase sets. */
    public static final List<String> FORMAT_KEYS = List.of("GT", "PS", "PSL");

    private final String id;

    /** The key and its equals sign, with one character for each byte. */
    final String prefix;

    /** Up to eight bytes of the prefix, and a mask for them, so that one comparison rules out nearly every field. */
    final long firstBytes;

    final long firstBytesMask;

    private InfoKey(String id) {
        this.id = id;
        byte[] bytes = (id + "=").getBytes(UTF_8);
        prefix = new String(bytes, ISO_8859_1);
        firstBytes = Bytes.word(Arrays.copyOf(bytes, Long.BYTES), 0);
        firstBytesMask = -1L >>> (Long.SIZE - Byte.SIZE * Math.min(bytes.length, Long.BYTES));
    }

    private static InfoKey ofAlleles(String id) {
        InfoKey key = new InfoKey(id);
        OF_ALLELES.add(key);
        return key;
    }

    /** The key that the user has named for frequencies, or null. As in bcftools, INFO/ may stand before it. */
    public static @Nullable InfoKey chosenForFrequencies(Settings settings) {
        String name = settings.get(Settings.COVER_FREQUENCY).orElse(null);
        return name == null ? null : new InfoKey(name.startsWith("INFO/") ? name.substring("INFO/".length()) : name);
    }

    /** The keys that these settings read. Most records have frequencies, so leaving those out saves time. */
    public static Set<String> wanted(Settings settings) {
        List<InfoKey> keys = new ArrayList<>(OF_ALLELES);
        InfoKey chosen = chosenForFrequencies(settings);
        if (settings.get(Settings.KEEP_FREQUENCIES)) {
            keys.addAll(List.of(ALLELE_FREQUENCY, ALLELE_COUNT, ALLELE_NUMBER, GENOTYPE_COUNTS));
            keys.addAll(chosen == null ? List.of() : List.of(chosen));
        }
        Set<String> ids = new LinkedHashSet<>();
        for (InfoKey key : keys) {
            ids.add(key.id);
        }
        return ids;
    }

    /** The key as a VCF writes it. */
    public String id() {
        return id;
    }
}
