package lcpan.graph.internal.variants.bcf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.variants.genotypes.AlleleCounts;

/**
 * Writes the FORMAT column of records, and the columns of the wanted samples.
 *
 * <p>BCF stores each allele of a call as (allele + 1) * 2, plus 1 if it is phased with the allele before. So 0|1 is
 * the integers 2 and 5, and a missing allele is 0 or 1.
 */
final class SampleDecoder {
    private static final byte[] GT = "GT".getBytes(US_ASCII);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = EACH_BYTE << 7;

    /** The lowest byte of each half of a word. A half holds the text of one diploid call, such as a tab and 0|1. */
    private static final long EACH_CALL = 0x0000000100000001L;

    /** Stored alleles below this are written as one character. */
    private static final int FIRST_WITH_TWO_DIGITS = (10 + 1) * 2;

    private static final int CALLS_PER_WORD = 4;

    /** The lowest bit of each stored call of two bytes, which is the phase of its first allele. */
    private static final long FIRST_PHASES = 0x0001000100010001L;

    private final boolean phasesFirstAllele;
    private final WantedFields wanted;
    private final byte[] records;
    private final VcfText out;
    private final AlleleCounts counts = new AlleleCounts();

    /** The wanted fields of the current record come first. The views after them are kept for later records. */
    private final List<TypedVector> fields = new ArrayList<>();

    SampleDecoder(BcfHeader header, WantedFields wanted, byte[] records, VcfText out) {
        this.phasesFirstAllele = header.phasesFirstAllele();
        this.wanted = wanted;
        this.records = records;
        this.out = out;
    }

    /**
     * Decodes the record that starts at {@code record}, whose FORMAT fields must fill [from, end). The text must end
     * with the record's INFO, which {@code withCounts} gets the counts of all samples' alleles.
     */
    void decode(int record, int from, int end, boolean withCounts) {
        int wantedFields = findFields(record, from, end, withCounts);
        if (wanted.samples.length == 0) {
            return;
        }
        appendFormat(wantedFields);
        int done = wantedFields == 1 && isDiploidInBytes(fields.get(0)) ? appendDiploidCalls(fields.get(0)) : 0;
        for (int i = done; i < wanted.samples.length; i++) {
            appendSample(wanted.samples[i], wantedFields);
        }
    }

    /** Steps over all fields, which checks their lengths, and returns how many are wanted. */
    private int findFields(int record, int from, int end, boolean withCounts) {
        int count = RecordLayout.formatFields(records, record);
        if (count > 0 && RecordLayout.samples(records, record) != wanted.allSamples) {
            throw new DamagedRecordException("it has another number of samples than the header");
        }
        int found = 0;
        int at = from;
        for (int i = 0; i < count; i++) {
            if (found == fields.size()) {
                fields.add(new TypedVector(records));
            }
            TypedVector field = fields.get(found);
            at = field.readField(at, end, wanted.allSamples);
            if (withCounts && field.key == wanted.genotypeKey && field.isInteger()) {
                appendCounts(field, RecordLayout.alleles(records, record) - 1);
            }
            found += wanted.formatKey(field.key).length > 0 ? 1 : 0;
        }
        if (at != end) {
            throw new DamagedRecordException("it claims more bytes than its samples' fields have");
        }
        return found;
    }

    private void appendCounts(TypedVector calls, int altCount) {
        counts.reset(altCount);
        for (int sample = 0; sample < wanted.allSamples; sample++) {
            for (int i = sample * calls.length; i < (sample + 1) * calls.length; i++) {
                int stored = calls.integer(i);
                if (stored != TypedVector.END_OF_VECTOR) {
                    counts.add((stored >> 1) - 1L);
                }
            }
            counts.endCall();
        }
        out.append(';');
        out.append(counts.asInfo().getBytes(US_ASCII));
    }

    private void appendFormat(int wantedFields) {
        out.append('\t');
        if (wantedFields == 0) {
            out.append('.');
        }
        for (int i = 0; i < wantedFields; i++) {
            if (i > 0) {
                out.append(':');
            }
            out.append(wanted.formatKey(fields.get(i).key));
        }
    }

    private boolean isGenotype(TypedVector field) {
        return field.isInteger() && Arrays.equals(wanted.formatKey(field.key), GT);
    }

    private boolean isDiploidInBytes(TypedVector field) {
        return field.type == TypedVector.INT8 && field.length == 2 && isGenotype(field);
    }

    private void appendSample(int sample, int wantedFields) {
        out.append('\t');
        if (wantedFields == 0) {
            out.append('.');
        }
        for (int i = 0; i < wantedFields; i++) {
            if (i > 0) {
                out.append(':');
            }
            TypedVector field = fields.get(i);
            if (isGenotype(field)) {
                appendCall(field, sample);
            } else {
                out.appendVector(field, sample, ':');
            }
        }
    }

    private void appendCall(TypedVector calls, int sample) {
        if (phasesFirstAllele && needsLeadingPhaseSign(calls, sample)) {
            out.append('|');
        }
        int ploidy = 0;
        for (; ploidy < calls.length; ploidy++) {
            int stored = calls.integer(sample * calls.length + ploidy);
            if (stored == TypedVector.END_OF_VECTOR) {
                break;
            }
            if (stored < 0 && stored != TypedVector.MISSING) {
                throw new DamagedRecordException("a genotype has a negative allele");
            }
            if (ploidy > 0) {
                out.append((stored & 1) == 1 ? '|' : '/');
            }
            if (stored < 2) {
                out.append('.');
            } else {
                out.appendNumber((stored >> 1) - 1);
            }
        }
        if (ploidy == 0) {
            out.append('.');
        }
    }

    /** VCF leaves the first sign out, unless the first allele is phased and a later one is not, as in |0/1. */
    private static boolean needsLeadingPhaseSign(TypedVector calls, int sample) {
        int first = sample * calls.length;
        boolean laterUnphased = false;
        for (int i = first + 1; i < first + calls.length; i++) {
            // END_OF_VECTOR is odd, so padding counts as phased.
            laterUnphased |= (calls.integer(i) & 1) == 0;
        }
        return laterUnphased && (calls.integer(first) & 1) == 1;
    }

    /** The fast form of {@link #appendCall}, for four calls at a time. Returns how many samples it has written. */
    private int appendDiploidCalls(TypedVector calls) {
        int done = 0;
        while (true) {
            done = appendShortCalls(calls.start, done);
            if (done + CALLS_PER_WORD > wanted.samples.length) {
                return done;
            }
            for (int end = done + CALLS_PER_WORD; done < end; done++) {
                out.append('\t');
                appendCall(calls, wanted.samples[done]);
            }
        }
    }

    /**
     * Writes calls of three characters, from wanted sample {@code first} on, and returns how far it came. It stops
     * before any four that include a haploid call, an allele over 9 or a leading phase sign.
     */
    private int appendShortCalls(int start, int first) {
        int[] samples = wanted.samples;
        boolean all = samples.length == wanted.allSamples;
        out.reserve((long) Integer.BYTES * (samples.length - first));
        byte[] text = out.text.bytes();
        int size = out.text.size();
        int done = first;
        for (; done + CALLS_PER_WORD <= samples.length; done += CALLS_PER_WORD) {
            long stored = all ? Bytes.word(records, start + 2 * done) : gather(start, samples, done);
            long notOneLetter = (stored | (stored + (0x80 - FIRST_WITH_TWO_DIGITS) * EACH_BYTE)) & TOP_BITS;
            long onlyFirstPhased = stored & ~(stored >>> 8) & FIRST_PHASES;
            if ((notOneLetter | onlyFirstPhased) != 0) {
                break;
            }
            long letters = alleleLetters(stored);
            size = Bytes.put(twoCalls(letters, stored), Long.BYTES, text, size);
            size = Bytes.put(twoCalls(letters >>> 32, stored >>> 32), Long.BYTES, text, size);
        }
        out.text.setSize(size);
        return done;
    }

    /** The stored alleles of four wanted samples, as they would lie if those samples were neighbours in the file. */
    private long gather(int start, int[] samples, int first) {
        long stored = 0;
        for (int i = 0; i < CALLS_PER_WORD; i++) {
            stored |= (Bytes.word(records, start + 2 * samples[first + i]) & 0xFFFF) << (Short.SIZE * i);
        }
        return stored;
    }

    /** Turns the stored allele in each byte into its digit, or into a dot, which in ASCII is two below '0'. */
    private static long alleleLetters(long stored) {
        long allelePlusOne = (stored >>> 1) & ~TOP_BITS;
        long isCalled = ((allelePlusOne + ~TOP_BITS) & TOP_BITS) >>> 7;
        return '.' * EACH_BYTE + allelePlusOne + isCalled;
    }

    /** The text of the two calls in the low four bytes: for each a tab, a letter, the phase sign and a letter. */
    private static long twoCalls(long letters, long stored) {
        long pairs = (letters & 0xFFFF) | ((letters & 0xFFFF0000L) << 16);
        long phased = ((stored >>> 8) & 1) | ((stored << 8) & (1L << 32));
        long signs = '/' * EACH_CALL + ('|' - '/') * phased;
        return ('\t' * EACH_CALL)
                | ((pairs & (0xFF * EACH_CALL)) << 8)
                | (signs << 16)
                | ((pairs & (0xFF00 * EACH_CALL)) << 16);
    }
}
