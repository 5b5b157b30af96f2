package lcpan.testing;

import java.util.List;
import java.util.Random;

/** Seeded sequences of the kinds that stress a parser. */
public final class RandomDna {
    private RandomDna() {}

    public static String over(String letters, Random random, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(letters.charAt(random.nextInt(letters.length())));
        }
        return text.toString();
    }

    public static String uniform(Random random, int length) {
        return over("ACGT", random, length);
    }

    public static String lowComplexity(Random random, int length) {
        return over(
                List.of("AC", "AAAAAAAAAAAC", "AAAT", "GGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGT")
                        .get(random.nextInt(4)),
                random,
                length);
    }

    /** Tandem repeats between random ranges. Repeats of repeats give long bitstreams that nearly agree. */
    public static String repeats(Random random, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            String unit = uniform(random, new int[] {1, 1, 2, 3, 5, 7, 23, 171}[random.nextInt(8)]);
            String spacer = uniform(random, 1 + random.nextInt(3));
            int copies = 2 + random.nextInt(unit.length() > 20 ? 25 : 120);
            for (int arrays = random.nextInt(6); arrays > 0; arrays--) {
                text.append(unit.repeat(copies + random.nextInt(3))).append(spacer);
            }
            text.append(uniform(random, random.nextInt(600)));
        }
        return text.substring(0, length);
    }

    /** One of the kinds above, with runs of N. */
    public static String withGaps(Random random, int length) {
        StringBuilder text = new StringBuilder(any(random, length));
        for (int gaps = random.nextInt(4); gaps > 0 && length > 0; gaps--) {
            int from = random.nextInt(length);
            int to = Math.min(length, from + 1 + random.nextInt(1 + length / 8));
            text.replace(from, to, "N".repeat(to - from));
        }
        return text.toString();
    }

    public static String any(Random random, int length) {
        return switch (random.nextInt(4)) {
            case 0 -> lowComplexity(random, length);
            case 1 -> repeats(random, length);
            default -> uniform(random, length);
        };
    }

    public static String reverseComplement(String bases) {
        StringBuilder other = new StringBuilder();
        bases.chars().forEach(base -> other.append("TGCAN".charAt("ACGTN".indexOf(base))));
        return other.reverse().toString();
    }
}
