package lcpan.dct.internal.parse;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * {@code Long.compress} and {@code Long.expand}, which came with Java 19 and are one instruction each on x86. Older
 * versions of Java get plain loops, which serve only the tests.
 */
final class BitGather {
    private static final boolean IN_JDK = Runtime.version().feature() >= 19;
    private static final MethodHandle COMPRESS = find("compress");
    private static final MethodHandle EXPAND = find("expand");

    private BitGather() {}

    /** In a class of its own, so that Java 17 spends no time on the handles. */
    static final class Processor {
        /** Whether both are quick here. */
        static final boolean IS_QUICK = Runtime.version().feature() >= 19 && isQuick(description());

        private Processor() {}

        /** AMD's families 0x15 to 0x18, which end with Zen 2, have the instructions but take hundreds of cycles. */
        static boolean isQuick(String cpuinfo) {
            boolean slowFamily = false;
            for (int family = 0x15; family <= 0x18; family++) {
                slowFamily |= cpuinfo.contains("cpu family\t: " + family + "\n");
            }
            return cpuinfo.contains(" bmi2") && !slowFamily;
        }

        private static String description() {
            try (InputStream in = new FileInputStream("/proc/cpuinfo")) {
                return new String(in.readNBytes(2048), US_ASCII);
            } catch (IOException e) {
                return "";
            }
        }
    }

    private static MethodHandle find(String name) {
        try {
            return MethodHandles.lookup()
                    .findStatic(
                            IN_JDK ? Long.class : Loops.class,
                            name,
                            MethodType.methodType(long.class, long.class, long.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** The bits that the mask marks, side by side from bit 0. */
    static long compress(long bits, long mask) {
        try {
            return (long) COMPRESS.invokeExact(bits, mask);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** The lowest bits, spread to the places that the mask marks. */
    static long expand(long bits, long mask) {
        try {
            return (long) EXPAND.invokeExact(bits, mask);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("UnusedMethod") // They are found by name.
    private static final class Loops {
        static long compress(long bits, long mask) {
            long result = 0;
            for (long rest = mask, next = 1; rest != 0; rest &= rest - 1, next <<= 1) {
                result |= (bits & Long.lowestOneBit(rest)) == 0 ? 0 : next;
            }
            return result;
        }

        static long expand(long bits, long mask) {
            long result = 0;
            for (long rest = mask, next = 1; rest != 0; rest &= rest - 1, next <<= 1) {
                result |= (bits & next) == 0 ? 0 : Long.lowestOneBit(rest);
            }
            return result;
        }
    }
}
