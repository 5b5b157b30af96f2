package lcpan.core;

/**
 * A record of a {@link FastaFile}: DNA at two bits a base, or another alphabet at a byte a letter. It is immutable, and
 * a parser of the same alphabet reads it without a copy.
 *
 * <p>As text it has one spelling for each code, so DNA reads in upper case, with T for U. A letter outside the alphabet
 * reads as N, or as X where N is a letter.
 */
public interface PackedSequence extends CharSequence {
    /** Returns the first word of the record's header. */
    String name();
}
