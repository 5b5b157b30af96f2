package lcpan.core.internal.io.fasta;

import lcpan.core.internal.sequence.Sequence;

/**
 * A FASTA record that is not empty.
 *
 * @param name the header's first word
 * @param sequence its letters
 * @param <S> the kind of sequence
 */
public record Contig<S extends Sequence>(String name, S sequence) {}
