package lcpan.dct.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Match;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndingsTest {
    /** Mostly symbols of two bits, since those make neighbours that end alike. */
    @ParameterizedTest
    @CsvSource({"2,1", "4,1", "8,1", "16,1", "17,1", "40,1", "4,8", "4,60"})
    void aCodeThatIsLookedUpEqualsTheNaiveOne(int bound, int scale) {
        Random random = new Random(31L * bound + scale);
        long[] symbols = new long[100_000];
        Arrays.setAll(symbols, i -> random.nextInt(3) > 0 ? random.nextInt(4) : scale * random.nextInt(bound));
        SymbolBuffer buffer = new SymbolBuffer(0, 1, false);
        buffer.reserve(symbols.length);
        Arrays.stream(symbols).forEach(buffer::append);
        List<Match> cores = NaiveParse.rules(symbols);
        byte[] endings = new byte[cores.size() + Long.BYTES];
        for (int i = 0; i < cores.size(); i++) {
            endings[i] = Endings.of(buffer.threeUpTo(cores.get(i).end() - 1));
        }
        byte[] codes = new byte[endings.length];
        Endings.lookUp(Endings.OF_CODES, endings, cores.size(), codes, 0);

        int decided = 0;
        for (int i = 1; i < cores.size(); i++) {
            if (codes[i] < Dct.UNDECIDED) {
                decided++;
                assertThat(codes[i]).isEqualTo((byte)
                        NaiveParse.dctCode(bits(symbols, cores.get(i - 1)), bits(symbols, cores.get(i))));
            }
        }
        assertThat(decided).isGreaterThan(codes.length / (scale * bound <= 16 ? 2 : 10));
    }

    @Test
    void twoDnaCoresOfUpToSixBasesAreUndecidedOnlyIfBothAreLongAndEndAlike() {
        List<String> cores = new ArrayList<>();
        for (int bases = 0; bases < 64; bases++) {
            String[] codes = NaiveParse.binary(bases, 6).split("(?<=\\G..)", -1);
            for (int copies = 1; copies <= 4 && !codes[0].equals(codes[1]) && !codes[1].equals(codes[2]); copies++) {
                cores.add(codes[0] + codes[1].repeat(copies) + codes[2]);
            }
        }
        assertThat(cores).hasSize(36 * 4);
        for (String left : cores) {
            for (String right : cores) {
                // The base before a core of three is part of its ending, and must not matter.
                for (String before : List.of("00", "01", "10", "11")) {
                    int code = Endings.OF_BASES[Endings.pair(ending("10" + left), ending(before + right))];
                    boolean alike = left.length() > 8 && right.length() > 8 && ending(left) == ending(right);
                    assertThat(code).isEqualTo(alike ? Dct.UNDECIDED : NaiveParse.dctCode(left, right));
                }
            }
        }
    }

    private static int ending(String bits) {
        return Integer.parseInt(bits.substring(bits.length() - 8), 2);
    }

    private static String bits(long[] symbols, Match core) {
        return Arrays.stream(symbols, core.first(), core.end())
                .mapToObj(symbol -> NaiveParse.binary(symbol, 2))
                .collect(Collectors.joining());
    }
}
