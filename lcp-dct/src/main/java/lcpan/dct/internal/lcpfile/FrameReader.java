package lcpan.dct.internal.lcpfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32C;
import lcpan.core.LcpException;
import lcpan.core.internal.io.text.VarInts;
import org.jspecify.annotations.Nullable;

/** The content of an .lcp file. No byte is handed out before its frame's checksum has passed. */
final class FrameReader extends VarInts.Reader {
    private static final String REMEDY = "Copy it again, or save the cores again.";

    private final String name;
    private final InputStream in;
    private final CRC32C checksum = new CRC32C();
    private final byte[] payload = new byte[CoreFormat.FRAME_PAYLOAD];
    private int position;
    private int limit;
    private boolean isLastFrame;
    private long bytesRead;

    FrameReader(String name, InputStream in) {
        this.name = name;
        this.in = in;
        if (!CoreFormat.hasSignature(Arrays.copyOf(payload, readUpTo(payload, CoreFormat.SIGNATURE_BYTES)))) {
            throw new LcpException(name + ": this is no .lcp file. Make one with lcptools save.");
        }
        checksum.update(payload, 0, CoreFormat.SIGNATURE_BYTES);
        for (int i = CoreFormat.SIGNATURE_BYTES; i < CoreFormat.MAGIC.length; i++) {
            readChecked(payload, 1);
            if (payload[0] != CoreFormat.MAGIC[i]) {
                throw damaged("its magic number was changed, as by a transfer in text mode");
            }
        }
        long version = Integer.toUnsignedLong(readInt(true));
        if (version > CoreFormat.VERSION) {
            throw new LcpException(
                    name + ": this .lcp file has format version " + version + ", which is newer than version "
                            + CoreFormat.VERSION + ". Upgrade lcptools, or save the cores again.");
        }
        if (version == 0) {
            throw damaged("its format version is 0");
        }
    }

    long bytesRead() {
        return bytesRead;
    }

    @Override
    public int nextByte() {
        while (position == limit) {
            if (isLastFrame) {
                throw damaged("its content stops inside a record");
            }
            readFrame();
        }
        return payload[position++] & 0xFF;
    }

    /** An integer of {@code count} bytes, the lowest first. */
    long nextBytes(int count) {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value |= (long) nextByte() << (Byte.SIZE * i);
        }
        return value;
    }

    long nextNumber() {
        long number = nextVarInt();
        if (number == TOO_LONG) {
            throw damaged("a number is too long");
        }
        return number;
    }

    int nextNumber(int least, int most, String what) {
        long number = nextNumber();
        if (number < least || number > most) {
            throw damaged(what + " is " + number);
        }
        return (int) number;
    }

    void requireEnd() {
        if (position == limit && !isLastFrame) {
            readFrame();
        }
        if (position < limit || readUpTo(payload, 1) > 0) {
            throw damaged("more follows its end, as when files are joined");
        }
    }

    private void readFrame() {
        long frameStart = bytesRead;
        limit = readInt(true);
        if (limit < 0 || limit > CoreFormat.FRAME_PAYLOAD) {
            throw damaged("the frame at byte " + frameStart + " has a wrong length");
        }
        readChecked(payload, limit);
        if (readInt(false) != (int) checksum.getValue()) {
            throw damaged("the frame at byte " + frameStart + " has a wrong checksum");
        }
        position = 0;
        isLastFrame = limit < CoreFormat.FRAME_PAYLOAD;
    }

    private int readInt(boolean checked) {
        byte[] bytes = new byte[Integer.BYTES];
        readFully(bytes, bytes.length);
        if (checked) {
            checksum.update(bytes);
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }

    private void readChecked(byte[] target, int count) {
        readFully(target, count);
        checksum.update(target, 0, count);
    }

    private void readFully(byte[] target, int count) {
        if (readUpTo(target, count) < count) {
            throw new LcpException(
                    name + ": this .lcp file is truncated (it ends at byte " + bytesRead + "). " + REMEDY);
        }
    }

    private int readUpTo(byte[] target, int count) {
        try {
            int read = in.readNBytes(target, 0, count);
            bytesRead += read;
            return read;
        } catch (IOException e) {
            throw new LcpException(name + ": cannot be read: " + e.getMessage(), e);
        }
    }

    LcpException damaged(@Nullable String evidence) {
        return new LcpException(name + ": this .lcp file is damaged (" + evidence + "). " + REMEDY);
    }
}
