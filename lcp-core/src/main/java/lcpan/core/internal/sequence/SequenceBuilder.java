package lcpan.core.internal.sequence;

/**
 * Encodes text as a sequence, by appending to it.
 *
 * @param <S> the kind of sequence
 */
public interface SequenceBuilder<S extends Sequence> {
    /** Appends letters up to the first byte that is not a letter, and returns that byte's index, or {@code to}. */
    int append(byte[] text, int from, int to);

    /** Appends a range of a sequence that was built before. */
    void append(S source, int from, int to);

    /**
     * Appends a whole sequence, but may leave most of the copying to the result. Any thread can run that, once all
     * appending is done and before {@link #build}.
     */
    default Runnable appendLater(S source) {
        append(source, 0, source.length());
        return () -> {};
    }

    /** Makes room for this many more letters at once, to save growing in steps. */
    void reserve(int letters);

    int length();

    /** How many letters such as R or Y in DNA were read as N, in all sequences that this builder has built. */
    long ambiguousLetters();

    /** Where those letters stand in the sequence being built, as the start and end of each range. Only DNA has them. */
    default int[] ambiguousBounds() {
        return new int[0];
    }

    /** Returns what was appended, and starts again from an empty sequence. */
    S build();
}
