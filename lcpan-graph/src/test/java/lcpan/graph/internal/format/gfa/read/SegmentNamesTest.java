package lcpan.graph.internal.format.gfa.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SegmentNamesTest {
    @Test
    void namesOfEveryKindAreNumberedAsAMapWouldNumberThem() {
        Random random = new Random(1);
        SegmentNames names = new SegmentNames();
        Map<String, Integer> naive = new HashMap<>();
        List<String> prefixes = List.of("", "s", "0", "s0", "utg", "é");
        for (int i = 0; i < 100_000; i++) {
            long number = random.nextBoolean() ? random.nextInt(5000) : random.nextLong(1L << 34);
            String name = prefixes.get(random.nextInt(prefixes.size())) + number;
            byte[] text = name.getBytes(UTF_8);
            long key = SegmentNames.key(text, 0, text.length);

            assertThat(SegmentNames.name(key, text)).isEqualTo(name);
            assertThat(names.find(key, text)).isEqualTo(naive.getOrDefault(name, SegmentNames.ABSENT));
            naive.putIfAbsent(name, naive.size());
            assertThat(names.add(key, text)).isEqualTo(naive.get(name));
        }
        naive.forEach((name, number) -> {
            byte[] text = name.getBytes(UTF_8);
            assertThat(names.find(SegmentNames.key(text, 0, text.length), text)).isEqualTo(number);
        });
    }
}
