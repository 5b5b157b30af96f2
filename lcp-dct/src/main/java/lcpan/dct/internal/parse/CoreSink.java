package lcpan.dct.internal.parse;

/** Receives a parse's cores in blocks. Each level's blocks come in order; those of different levels are interleaved. */
@FunctionalInterface
public interface CoreSink {
    /** Takes a block of at least one core. It is reused after the call. */
    void accept(CoreBlock cores);
}
