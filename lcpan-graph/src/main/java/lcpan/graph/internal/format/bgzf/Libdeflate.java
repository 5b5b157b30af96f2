package lcpan.graph.internal.format.bgzf;

import htsjdk.samtools.util.zip.DeflaterFactory;
import htsjdk.samtools.util.zip.InflaterFactory;
import java.nio.file.Path;
import java.util.zip.Inflater;
import lcpan.core.internal.io.deflate.BlockDeflater;
import lcpan.core.internal.io.deflate.DeflateCodec;
import lcpan.core.internal.io.input.Input;

/** libdeflate, through htsjdk, which falls back to the JDK's codec on a platform that it has no binary for. */
public record Libdeflate(int level) implements DeflateCodec {
    public static final Libdeflate CODEC = new Libdeflate(DEFAULT_LEVEL);

    /** A path as a user gives it, to be inflated by libdeflate if it holds BGZF. */
    public static Input input(Path path) {
        return Input.of(path, CODEC);
    }

    @Override
    public Inflater newInflater() {
        return new InflaterFactory().makeInflater(true);
    }

    @Override
    public BlockDeflater newDeflater() {
        return BlockDeflater.of(new DeflaterFactory().makeDeflater(level, true));
    }
}
