package lcpan.dct;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.io.output.Output;
import lcpan.dct.internal.lcpfile.CoreEncoder;
import lcpan.dct.internal.lcpfile.CoreReader;
import lcpan.dct.internal.lcpfile.CoreWriter;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;

/**
 * Saves and loads .lcp files: the same that {@code lcptools save} writes. An interrupt of the calling thread ends any
 * of these methods with a {@link java.util.concurrent.CancellationException}.
 */
public final class CoreFile {
    private CoreFile() {}

    /**
     * Saves the cores of some sequences. The file appears whole or not at all, and is never compressed.
     *
     * @throws IllegalArgumentException if there are no sequences, or they differ in level or parser
     * @throws LcpException if the file cannot be written
     */
    public static void save(Path file, List<Cores> sequences) {
        if (sequences.stream()
                        .map(cores -> List.of(cores.level(), cores.settings()))
                        .distinct()
                        .count()
                != 1) {
            throw new IllegalArgumentException("a file holds one or more sequences, all of one level and one parser");
        }
        // To the commands a dash means standard output, but here it is a file's name.
        Path named = file.toString().equals("-") ? file.toAbsolutePath() : file;
        Interrupts.reportedDuring(() -> {
            try (Output output = Output.open(named, List.of())) {
                long bytes = write(sequences, output);
                output.commit();
                return bytes;
            }
        });
    }

    private static long write(List<Cores> sequences, Output output) {
        ParseSettings settings = sequences.get(0).settings();
        int level = sequences.get(0).level();
        CoreWriter writer = new CoreWriter(settings, level, output::write);
        Climber climber = settings.newClimber(level, Detail.LABELS);
        CoreEncoder encoder = new CoreEncoder(level);
        for (Cores cores : sequences) {
            cores.replay(climber, encoder);
            writer.write(encoder.take());
        }
        return writer.finish();
    }

    /**
     * Loads the cores of every sequence in a file, in order.
     *
     * @throws LcpException if the file cannot be read, is damaged, or has a newer format
     */
    public static List<Cores> load(Path file) {
        List<Cores> sequences = new ArrayList<>();
        read(
                file,
                reader -> feed(
                        reader, reader.level(), SequenceRouter.into(sequences, reader.settings(), reader.level())));
        return List.copyOf(sequences);
    }

    /**
     * Streams a file of any size, and keeps no core.
     *
     * @param file the file
     * @param level the saved level, or a higher one to deepen the cores to
     * @param visitors gives the visitor for each sequence, by its name
     * @throws IllegalArgumentException unless the level is from the saved one to 20
     * @throws LcpException if the file cannot be read, is damaged, or has a newer format; the cores before the damage
     *     were visited by then
     */
    public static void stream(Path file, int level, Function<String, CoreVisitor> visitors) {
        read(file, reader -> feed(reader, level, SequenceRouter.to(visitors, reader.settings(), level)));
    }

    private static void read(Path file, Consumer<CoreReader> work) {
        try (InputStream in = Files.newInputStream(file)) {
            work.accept(new CoreReader(file.toString(), in));
        } catch (IOException e) {
            throw new LcpException(file + ": cannot be read: " + e, e);
        }
    }

    private static void feed(CoreReader reader, int level, SequenceRouter router) {
        Climber climber = Cores.climberFrom(reader.level(), level, reader.settings());
        boolean more = true;
        while (more) {
            more = reader.advance(climber, router);
        }
    }
}
