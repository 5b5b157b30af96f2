package lcpan.graph.internal.format.bgzf;

import htsjdk.samtools.util.zip.DeflaterFactory;
import htsjdk.samtools.util.zip.InflaterFactory;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import lcpan.core.internal.io.deflate.DeflateCodec;

/** libdeflate, through htsjdk, which falls back to the JDK's codec on a platform that it has no binary for. */
public final class Libdeflate extends DeflateCodec {
    /** The service loader calls this. */
    public Libdeflate() {}

    @Override
    public Inflater newInflater() {
        return new InflaterFactory().makeInflater(true);
    }

    @Override
    public Deflater newDeflater(int level) {
        return new DeflaterFactory().makeDeflater(level, true);
    }
}
