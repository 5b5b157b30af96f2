package lcpan.core.internal.io.deflate;

import java.util.ServiceLoader;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Makes the inflaters and deflaters of BGZF blocks. This module is pure Java and uses the JDK's; lcpan-graph provides
 * libdeflate as a service. Each is given one whole block at a time, as raw deflate data without a header.
 */
public class DeflateCodec {
    /** Looked up when the first BGZF block is met, so that plain files do not pay for it. */
    private static final class Installed {
        static final DeflateCodec CODEC = ServiceLoader.load(DeflateCodec.class, DeflateCodec.class.getClassLoader())
                .findFirst()
                .orElseGet(DeflateCodec::new);
    }

    protected DeflateCodec() {}

    /** The fastest codec that is installed. */
    public static DeflateCodec installed() {
        return Installed.CODEC;
    }

    public Inflater newInflater() {
        return new Inflater(true);
    }

    public Deflater newDeflater(int level) {
        return new Deflater(level, true);
    }
}
