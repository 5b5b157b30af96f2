/** Variation graphs. The internal packages are visible only to the commands, for stats, verify, merge and view. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"}) // htsjdk is no named module.
module lcpan.graph {
    requires transitive htsjdk;
    requires transitive lcpan.dct;

    exports lcpan.graph;
    exports lcpan.graph.internal.format.bgzf to
            lcpan.cli;
    exports lcpan.graph.internal.settings to
            lcpan.cli;
    exports lcpan.graph.internal.tools.merge to
            lcpan.cli;
    exports lcpan.graph.internal.tools.stats to
            lcpan.cli;
    exports lcpan.graph.internal.tools.verify to
            lcpan.cli;
    exports lcpan.graph.internal.tools.view to
            lcpan.cli;
}
