package lcpan.cli.graph;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcpan.cli.shell.RunOptions;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is read and how, for every command that takes a reference and variants. */
final class SourceOptions {
    enum OnMismatch {
        ERROR,
        SKIP
    }

    enum Parser {
        SCANNER,
        HTSJDK
    }

    @Option(
            names = {"-r", "--ref"},
            required = true,
            paramLabel = "FASTA",
            description = "The reference: plain, gzip or bgzip; - for standard input.")
    private Path reference;

    @Option(
            names = {"-v", "--vcf"},
            paramLabel = "VCF",
            description = "Variants, in any order: plain, gzip or bgzip; - for standard input. Repeatable.")
    private List<Path> vcfs = new ArrayList<>();

    @Option(
            names = "--insertions",
            paramLabel = "FASTA",
            description = "Sequences of <INS> alleles that have no INFO SEQ, named by the record's ID.")
    private @Nullable Path insertions;

    @Option(names = "--pass-only", description = "Skip records whose FILTER is neither PASS nor missing.")
    private boolean passOnly;

    @Option(
            names = "--rename",
            paramLabel = "FILE",
            description = "Lines of two contig names: the VCF's, then the FASTA's. 20 and chr20 match without it.")
    private @Nullable Path renames;

    @Option(
            names = "--on-mismatch",
            paramLabel = "error|skip",
            description = "What to do with a record whose REF differs from the FASTA (default: error).")
    private OnMismatch onMismatch = OnMismatch.ERROR;

    @Option(
            names = "--parser",
            paramLabel = "scanner|htsjdk",
            description = "The VCF parser (default: scanner). htsjdk is slower, and validates each record.")
    private Parser parser = Parser.SCANNER;

    @Option(
            names = "--tmp-dir",
            paramLabel = "DIR",
            description = "Where variants go that do not fit their share of memory (default: TMPDIR).")
    private @Nullable Path temporaryFolder;

    /** The settings, once every input is known to be there. */
    SourceSettings settings(RunOptions run) {
        SourceSettings settings = new SourceSettings(Input.of(reference));
        for (Path vcf : vcfs) {
            settings.vcfs.add(Input.of(vcf));
        }
        settings.insertions = insertions == null ? null : Input.of(insertions);
        settings.renames = renames == null ? null : Input.of(renames);
        settings.passOnly = passOnly;
        settings.skipMismatches = onMismatch == OnMismatch.SKIP;
        settings.useHtsjdk = parser == Parser.HTSJDK;
        settings.inputs().forEach(Input::requireReadable);
        run.requireOneStandardInput(settings.inputs());
        if (temporaryFolder != null) {
            if (!Files.isDirectory(temporaryFolder) || !Files.isWritable(temporaryFolder)) {
                throw new LcpException(MessageText.escaped(temporaryFolder.toString())
                        + ": --tmp-dir must be a folder that can be written. Make it, or choose another.");
            }
            settings.temporaryFolder = temporaryFolder;
        }
        return settings;
    }
}
