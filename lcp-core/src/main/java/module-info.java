/** Alphabets, sequences and FASTA. The internal packages are visible only to the other lcpan modules. */
@SuppressWarnings({"module", "requires-automatic"}) // Those modules are compiled later; the hashing jar has no name.
module lcpan.core {
    requires java.xml;
    requires static transitive org.jspecify;
    requires zero.allocation.hashing;

    exports lcpan.core;
    exports lcpan.core.internal.concurrent to
            lcpan.dct,
            lcpan.graph,
            lcpan.cli;
    exports lcpan.core.internal.io.deflate to
            lcpan.dct,
            lcpan.graph;
    exports lcpan.core.internal.io.fasta to
            lcpan.dct,
            lcpan.graph;
    exports lcpan.core.internal.io.input to
            lcpan.dct,
            lcpan.graph,
            lcpan.cli;
    exports lcpan.core.internal.io.output to
            lcpan.dct,
            lcpan.graph,
            lcpan.cli;
    exports lcpan.core.internal.io.svg to
            lcpan.dct,
            lcpan.graph;
    exports lcpan.core.internal.io.text to
            lcpan.dct,
            lcpan.graph,
            lcpan.cli;
    exports lcpan.core.internal.rules to
            lcpan.dct;
    exports lcpan.core.internal.sequence to
            lcpan.dct,
            lcpan.graph;
}
