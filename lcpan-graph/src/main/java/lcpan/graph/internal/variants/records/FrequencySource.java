package lcpan.graph.internal.variants.records;

import java.util.Locale;

/** Where a record's allele frequencies come from. */
public enum FrequencySource {
    /** The INFO key that the user has named. */
    KEY,

    /** The genotypes of the samples that the cover learns from. */
    SAMPLES,

    AC_AN,
    AF,

    /** The genotypes of all the file's samples. */
    GENOTYPES,

    NONE;

    /** The name in reports. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
