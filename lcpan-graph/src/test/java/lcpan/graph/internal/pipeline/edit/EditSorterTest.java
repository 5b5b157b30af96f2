package lcpan.graph.internal.pipeline.edit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.primitive.ShortDna;
import org.junit.jupiter.api.Test;

class EditSorterTest {
    private record Edit(int start, int end) {}

    private static final Comparator<Edit> ORDER =
            Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

    /** The lists have edits for several buckets, and share many, so that each bucket must close a gap before it. */
    @Test
    void listsOfManyBucketsMergeIntoTheirDistinctEditsInOrder() {
        Random random = new Random(1);
        long base = ShortDna.of("A".getBytes(US_ASCII), 0, 1);
        Set<Edit> expected = new TreeSet<>(ORDER);
        List<Edits> lists = new ArrayList<>();
        for (int list = 0; list < 3; list++) {
            Edits edits = new Edits(20_000);
            for (int i = 0; i < 20_000; i++) {
                int start = random.nextInt(20_000);
                Edit edit = new Edit(start, start + 1 + random.nextInt(3));
                edits.add(edit.start(), edit.end(), base);
                expected.add(edit);
            }
            lists.add(EditSorter.sort(edits));
        }

        Edits merged = EditSorter.merge(lists, Workers.NONE);

        assertThat(IntStream.range(0, merged.size())
                        .mapToObj(i -> new Edit(merged.start(i), merged.end(i)))
                        .toList())
                .isEqualTo(List.copyOf(expected));
    }
}
