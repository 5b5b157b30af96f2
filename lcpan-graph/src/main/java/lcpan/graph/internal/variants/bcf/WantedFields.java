package lcpan.graph.internal.variants.bcf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lcpan.graph.internal.variants.vcf.InfoKey;
import org.jspecify.annotations.Nullable;

/** Which INFO keys, FORMAT keys and samples of one BCF are decoded. The others are only stepped over. */
final class WantedFields {
    /** The numbers of the wanted samples among those of the file, in order. */
    final int[] samples;

    /** The number of samples in the file. */
    final int allSamples;

    /** Whether all eight fixed columns are wanted in full. */
    final boolean wholeSites;

    /** Whether the genotypes of all samples are counted, for a record that may have no other frequency. */
    final boolean countsGenotypes;

    /** The number of the key AF, and that of GT, or -1. */
    final int frequencyKey;

    final int genotypeKey;

    /** By a key's number in the dictionary, its name, or null if the header defines no such key. */
    private final @Nullable String[] names;

    /** By a key's number, its name in bytes if it is wanted, and otherwise no bytes. */
    private final byte[][] infoKeys;

    private final byte[][] formatKeys;

    WantedFields(BcfHeader header, Set<String> info, Set<String> format, Predicate<String> wantsSample) {
        names = header.keys();
        wholeSites = info.contains(BcfBlocks.WHOLE_SITES);
        infoKeys = spell(names, key -> wholeSites || info.contains(key));
        formatKeys = spell(names, format::contains);
        countsGenotypes = info.contains(InfoKey.GENOTYPE_COUNTS.id());
        frequencyKey = Arrays.asList(names).indexOf(InfoKey.ALLELE_FREQUENCY.id());
        genotypeKey = Arrays.asList(names).indexOf("GT");
        allSamples = header.samples().size();
        samples = IntStream.range(0, allSamples)
                .filter(sample -> wantsSample.test(header.samples().get(sample)))
                .toArray();
    }

    private static byte[][] spell(@Nullable String[] names, Predicate<String> wanted) {
        byte[][] spelled = new byte[names.length][];
        byte[] unwanted = {};
        for (int key = 0; key < names.length; key++) {
            String name = names[key];
            spelled[key] = name != null && wanted.test(name) ? name.getBytes(UTF_8) : unwanted;
        }
        return spelled;
    }

    String name(int key) {
        String name = key >= 0 && key < names.length ? names[key] : null;
        if (name == null) {
            throw new DamagedRecordException("it uses a key that the header does not define");
        }
        return name;
    }

    /** The name of a key if it is wanted in INFO, and otherwise no bytes. */
    byte[] infoKey(int key) {
        name(key);
        return infoKeys[key];
    }

    /** The name of a key if it is wanted in FORMAT, and otherwise no bytes. */
    byte[] formatKey(int key) {
        name(key);
        return formatKeys[key];
    }
}
