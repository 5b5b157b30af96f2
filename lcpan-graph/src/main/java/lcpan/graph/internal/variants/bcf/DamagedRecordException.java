package lcpan.graph.internal.variants.bcf;

/** What is wrong inside a record. {@link BcfBlocks} adds the file and the record's place, which only it knows. */
final class DamagedRecordException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DamagedRecordException(String evidence) {
        super(evidence, null, false, false);
    }
}
