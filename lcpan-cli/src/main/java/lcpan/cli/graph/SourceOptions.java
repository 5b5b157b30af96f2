package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.List;
import lcpan.cli.shell.RunOptions;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.settings.BuilderAccess;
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
    private Path ref;

    @Option(
            names = {"-v", "--vcf"},
            paramLabel = "VCF",
            description =
                    "Variants, in any order: VCF (plain, gzip or bgzip) or BCF; - for standard input. Repeatable.")
    private Path[] vcf = {};

    @Option(
            names = "--insertions",
            paramLabel = "FASTA",
            description = "Sequences of <INS> alleles that have no INFO SEQ, named by the record's ID.")
    private @Nullable Path insertions;

    @Option(names = "--pass-only", description = "Skip records whose FILTER is neither PASS nor missing.")
    private boolean passOnly;

    @Option(
            names = "--breakends",
            description = "Build breakends within one contig as deletions, tandem duplications and inversions.")
    private boolean breakends;

    @Option(
            names = "--caller",
            paramLabel = "NAME",
            description = "The variant caller of the files whose header names none: cutesv, cutesv-2.1.4, delly,"
                    + " dragen, graphtyper, insurveyor, manta, pbsv, sample-cn, sawfish, sniffles1,"
                    + " sniffles2.2 (for 2.0 to 2.2), sniffles2, svim, syri, or vcf for one that follows the"
                    + " specification.")
    private @Nullable String caller;

    @Option(
            names = "--rename",
            paramLabel = "FILE",
            description = "Lines of two contig names: the VCF's, then the FASTA's. 20 and chr20 match without it.")
    private @Nullable Path rename;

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
    private @Nullable Path tmpDir;

    boolean hasVariants() {
        return vcf.length > 0;
    }

    /** The files that are read, in a new list, once each is known to be there. */
    List<Input> inputs(RunOptions run) {
        List<Input> inputs = BuilderAccess.settingsOf(builder()).inputs();
        inputs.forEach(Input::requireReadable);
        run.requireOneStandardInput(inputs);
        return inputs;
    }

    GraphBuilder builder() {
        GraphBuilder builder = new GraphBuilder(ref)
                .passOnly(passOnly)
                .breakends(breakends)
                .skipMismatches(onMismatch == OnMismatch.SKIP)
                .validateWithHtsjdk(parser == Parser.HTSJDK);
        for (Path file : vcf) {
            builder.addVcf(file);
        }
        if (insertions != null) {
            builder.insertions(insertions);
        }
        if (caller != null) {
            builder.caller(caller);
        }
        if (rename != null) {
            builder.renameContigs(rename);
        }
        if (tmpDir != null) {
            builder.temporaryFolder(tmpDir);
        }
        return builder;
    }
}
