package lcpan.core.internal.io.deflate;

import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Makes the inflaters and deflaters of BGZF blocks. Each is given one whole block at a time, as raw deflate data
 * without a header. This module is pure Java and has only the JDK's codec, so the modules above pass in a faster one.
 */
public interface DeflateCodec {
    /** The compression level where the user names none. */
    int DEFAULT_LEVEL = 5;

    DeflateCodec JDK = new DeflateCodec() {
        @Override
        public Inflater newInflater() {
            return new Inflater(true);
        }

        @Override
        public BlockDeflater newDeflater() {
            return BlockDeflater.of(new Deflater(DEFAULT_LEVEL, true));
        }
    };

    Inflater newInflater();

    BlockDeflater newDeflater();
}
