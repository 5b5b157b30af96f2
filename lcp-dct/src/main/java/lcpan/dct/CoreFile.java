package lcpan.dct;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.LcpException;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.lcpfile.CoreEncoder;
import lcpan.dct.internal.lcpfile.CoreReader;
import lcpan.dct.internal.lcpfile.CoreWriter;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunSink;
import org.jspecify.annotations.Nullable;

/** Saves and loads .lcp files: the same that {@code lcptools save} writes. */
public final class CoreFile {
    private CoreFile() {}

    /**
     * Saves the cores of some sequences. The file appears whole or not at all.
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
        Path partial = file.resolveSibling(".lcpan-" + UUID.randomUUID() + ".partial");
        try {
            try {
                try (OutputStream out = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW)) {
                    write(sequences, out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new LcpException(file + ": cannot be written: " + e, e);
        }
    }

    private static void write(List<Cores> sequences, OutputStream out) {
        ParseSettings settings = sequences.get(0).settings();
        int level = sequences.get(0).level();
        CoreWriter writer = new CoreWriter(settings, level, bytes -> {
            try {
                out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Climber climber = settings.newClimber(level, Detail.LABELS);
        CoreEncoder encoder = new CoreEncoder(level);
        for (Cores cores : sequences) {
            cores.replay(climber, encoder);
            writer.write(encoder.take());
        }
        writer.finish();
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
                reader -> feed(reader, reader.level(), (name, length) -> {
                    Cores cores = new Cores(reader.settings(), name, length, reader.level());
                    sequences.add(cores);
                    return cores.filler();
                }));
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
        read(
                file,
                reader -> feed(reader, level, (name, length) -> {
                    CoreVisitor visitor = visitors.apply(name);
                    return cores -> Cores.visit(cores, reader.settings(), length, visitor);
                }));
    }

    private static void read(Path file, Consumer<CoreReader> work) {
        try (InputStream in = Files.newInputStream(file)) {
            work.accept(new CoreReader(file.toString(), in));
        } catch (IOException e) {
            throw new LcpException(file + ": cannot be read: " + e, e);
        }
    }

    /** Gives each sequence's runs, and its cores of one level, to a sink made from its name and length. */
    private static void feed(CoreReader reader, int level, BiFunction<String, Integer, RunSink> sinks) {
        Climber climber = Cores.climberFrom(reader.level(), level, reader.settings());
        RunSink router = new RunSink() {
            private RunSink current = cores -> {};

            @Override
            public void beginSequence(String name, int length, @Nullable Sequence letters) {
                current = sinks.apply(name, length);
            }

            @Override
            public void beginRun(int start, int end) {
                current.beginRun(start, end);
            }

            @Override
            public void accept(CoreBlock cores) {
                if (cores.level() == level) {
                    current.accept(cores);
                }
            }
        };
        boolean more = true;
        while (more) {
            more = reader.advance(climber, router);
        }
    }
}
