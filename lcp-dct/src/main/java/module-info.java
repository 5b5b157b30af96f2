/** The parse into cores, and saved cores. The internal packages are visible only to the other lcpan modules. */
@SuppressWarnings("module") // Those modules are compiled later.
module lcpan.dct {
    requires transitive lcpan.core;

    exports lcpan.dct;
    exports lcpan.dct.internal.analysis.compare to
            lcpan.cli;
    exports lcpan.dct.internal.analysis.count to
            lcpan.cli;
    exports lcpan.dct.internal.analysis.levels to
            lcpan.cli;
    exports lcpan.dct.internal.analysis.plot to
            lcpan.cli;
    exports lcpan.dct.internal.analysis.sketch to
            lcpan.cli;
    exports lcpan.dct.internal.jobs to
            lcpan.cli;
    exports lcpan.dct.internal.lcpfile to
            lcpan.cli;
    exports lcpan.dct.internal.parse to
            lcpan.graph,
            lcpan.cli;
}
