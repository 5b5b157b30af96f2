/** The commands. They are a module so that the compiler holds them to what the libraries export. */
@SuppressWarnings("requires-automatic") // htsjdk is no named module.
module lcpan.cli {
    requires com.fasterxml.jackson.core;
    requires htsjdk;
    requires info.picocli;
    requires lcpan.graph;
    requires me.tongfei.progressbar;

    opens lcpan.cli.graph to
            info.picocli;
    opens lcpan.cli.shell to
            info.picocli;
    opens lcpan.cli.tools to
            info.picocli;
}
