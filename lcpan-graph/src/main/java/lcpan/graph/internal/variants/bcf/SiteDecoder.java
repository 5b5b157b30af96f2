package lcpan.graph.internal.variants.bcf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Writes the eight fixed columns of records. QUAL is a dot unless whole sites are wanted. */
final class SiteDecoder {
    private static final byte[] PASS = "PASS".getBytes(US_ASCII);
    private static final byte[] NO_QUAL = "\t.\t".getBytes(US_ASCII);

    private final BcfHeader header;
    private final WantedFields wanted;
    private final byte[] records;
    private final TypedVector value;
    private final VcfText out;

    /** The contig of the record before, which is nearly always that of the next one too. */
    private int contig;

    private byte[] contigName = {};

    private int altCount;
    private boolean hasFrequency;

    SiteDecoder(BcfHeader header, WantedFields wanted, byte[] records, VcfText out) {
        this.header = header;
        this.wanted = wanted;
        this.records = records;
        this.value = new TypedVector(records);
        this.out = out;
    }

    /** Decodes the record that starts at {@code record}, and whose INFO must end at {@code end}. */
    void decode(int record, int end) {
        altCount = RecordLayout.alleles(records, record) - 1;
        hasFrequency = false;
        appendPlace(record);
        int at = appendString(record + RecordLayout.FIXED_BYTES, end, '\t');
        at = appendAlleles(altCount + 1, at, end);
        if (wanted.wholeSites) {
            out.append('\t');
            out.appendElement(RecordLayout.qualityBits(records, record), true);
            out.append('\t');
        } else {
            out.append(NO_QUAL);
        }
        at = value.read(at, end, 1);
        appendFilter();
        out.append('\t');
        if (appendInfo(RecordLayout.infoFields(records, record), at, end) != end) {
            throw new DamagedRecordException("it claims more bytes than its fields have");
        }
    }

    /** Whether the record that was decoded last surely has a frequency in AF. */
    boolean hasFrequency() {
        return hasFrequency;
    }

    private void appendPlace(int record) {
        if (contigName.length == 0 || RecordLayout.contig(records, record) != contig) {
            moveToContig(RecordLayout.contig(records, record));
        }
        long pos = RecordLayout.pos(records, record);
        if (pos < 0) {
            throw new DamagedRecordException("its position is negative");
        }
        out.append(contigName);
        out.append('\t');
        out.appendNumber(pos);
        out.append('\t');
    }

    private void moveToContig(int number) {
        String name = header.contig(number);
        if (name == null) {
            throw new DamagedRecordException("it is on a contig that the header does not define");
        }
        contig = number;
        contigName = name.getBytes(UTF_8);
    }

    private int appendAlleles(int count, int from, int end) {
        if (count == 0) {
            throw new DamagedRecordException("it has no REF");
        }
        int at = from;
        for (int allele = 0; allele < count; allele++) {
            out.append(allele < 2 ? '\t' : ',');
            at = appendString(at, end, ',');
        }
        if (count == 1) {
            out.append('\t');
            out.append('.');
        }
        return at;
    }

    private int appendString(int at, int end, char separator) {
        int next = value.read(at, end, 1);
        if (value.length == 0) {
            out.append('.');
        } else if (value.type != TypedVector.CHARACTER) {
            throw new DamagedRecordException("its ID or an allele is not text");
        } else if (value.length == 1 && records[value.start] >= 'A') {
            // Most alleles are one base, which cannot be a separator.
            out.append((char) records[value.start]);
        } else {
            out.appendVector(value, 0, separator);
        }
        return next;
    }

    /** A build asks only whether a filter failed, so it gets only the first that did. */
    private void appendFilter() {
        if (value.length > 0 && !value.isInteger()) {
            throw new DamagedRecordException("its FILTER is not a list of keys");
        }
        int failed = 0;
        for (int i = 0; i < value.length && (failed == 0 || wanted.wholeSites); i++) {
            int key = value.integer(i);
            // PASS always has the number 0.
            if (key != 0 && key != TypedVector.MISSING && key != TypedVector.END_OF_VECTOR) {
                out.append(((failed++ == 0 ? "" : ";") + wanted.name(key)).getBytes(UTF_8));
            }
        }
        if (failed > 0) {
            return;
        }
        if (value.length > 0 && value.integer(0) == 0) {
            out.append(PASS);
        } else {
            out.append('.');
        }
    }

    private int appendInfo(int fields, int from, int end) {
        int columnStart = out.text.size();
        int at = from;
        for (int field = 0; field < fields; field++) {
            at = value.readField(at, end, 1);
            byte[] key = wanted.infoKey(value.key);
            if (key.length > 0) {
                appendInfoField(key, out.text.size() > columnStart);
                hasFrequency |= value.key == wanted.frequencyKey && startsWithFrequency();
            }
        }
        if (out.text.size() == columnStart) {
            out.append('.');
        }
        return at;
    }

    private boolean startsWithFrequency() {
        return value.type == TypedVector.FLOAT
                && value.length == altCount
                && altCount > 0
                && Integer.compareUnsigned(value.bits(0), Float.floatToIntBits(1)) <= 0;
    }

    private void appendInfoField(byte[] key, boolean followsAnother) {
        if (followsAnother) {
            out.append(';');
        }
        out.append(key);
        // A flag has no type and no value.
        if (value.type != 0) {
            out.append('=');
            out.appendVector(value, 0, ';');
        }
    }
}
