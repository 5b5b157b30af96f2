package lcpan.dct.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lcpan.testing.NaiveParse;
import lcpan.testing.NaiveParse.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolEndingsTest {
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
        List<Span> cores = NaiveParse.rules(symbols);
        int[] lasts = cores.stream().mapToInt(core -> core.end() - 1).toArray();

        byte[] codes = new byte[lasts.length];
        SymbolEndings.toss(buffer, lasts, 0, lasts.length, codes, 0);

        int decided = 0;
        for (int i = 1; i < codes.length; i++) {
            if (codes[i] < Dct.UNDECIDED) {
                decided++;
                assertThat(codes[i]).isEqualTo((byte)
                        NaiveParse.toss(bits(symbols, cores.get(i - 1)), bits(symbols, cores.get(i))));
            }
        }
        assertThat(decided).isGreaterThan(codes.length / (scale * bound <= 16 ? 2 : 10));
    }

    private static String bits(long[] symbols, Span core) {
        return Arrays.stream(symbols, core.first(), core.end())
                .mapToObj(symbol -> NaiveParse.binary(symbol, 2))
                .collect(Collectors.joining());
    }
}
