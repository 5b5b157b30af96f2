package lcpan.dct.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lcpan.testing.NaiveParse;
import org.junit.jupiter.api.Test;

class SymbolLevelTest {
    /** Only satellite DNA gives such codes, and hardly ever two in a row. */
    @Test
    void codesTooLargeForAByteAreComparedByValue() {
        int[] values = {0, 3, 125, 126, 127, 128, 300, 1500};
        long[] codes = new Random(1)
                .ints(3000, 0, values.length)
                .mapToLong(i -> values[i])
                .toArray();
        SymbolLevel level = new SymbolLevel(2, new SymbolBuffer(0, 1, false), false, Set.of(Shortcut.values()));
        level.begin();
        level.buffer.reserve(codes.length);
        for (long code : codes) {
            level.buffer.append(code);
        }
        level.findCores();
        assertThat(IntStream.range(0, level.count())
                        .mapToObj(core -> List.of(level.firstSymbol(core), level.lastSymbol(core) + 1)))
                .isEqualTo(NaiveParse.rules(codes).stream()
                        .map(match -> List.of(match.first(), match.end()))
                        .toList());
    }
}
