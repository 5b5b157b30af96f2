package lcpan.graph.internal.format.gfa.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathNameTest {
    @ParameterizedTest
    @CsvSource({
        "c:11-20, 10, c, 10, 20",
        "c:10-20, 10, c, 10, 20",
        "c:0-20, 20, c, 0, 20",
        "c:5-5, 1, c, 4, 5",
        "c:5-6, 1, c, 5, 6",
        "c:11-20, 3, c, 10, 20",
        "c[10-20], 10, c, 10, 20",
        "c[10], 7, c, 10, 17",
        "s#1#a:1-2:3-4, 2, s#1#a:1-2, 2, 4"
    })
    void eachToolsRangeIsReadFromTheNameAndTheLength(String name, long bases, String contig, long start, long end) {
        assertThat(PathName.whole(name).withRangeFromName().withLength(bases))
                .isEqualTo(PathName.range(contig, start, end));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "c:20-10", "c:0-0", "HLA-A*01:01", "c[a]", ":1-2"})
    void otherNamesHaveNoRange(String name) {
        assertThat(PathName.whole(name).withRangeFromName()).isEqualTo(PathName.whole(name));
    }

    @ParameterizedTest
    @CsvSource({"s#2#c, s, 2, c", "s#20, s, 0, 20", "s#1#r#0#c, s, 1, r#0#c", "c, '', 0, c"})
    void aPanSnNameGivesItsFields(String name, String sample, int haplotype, String contig) {
        PathName path = PathName.whole(name);
        assertThat(List.of(path.sample(), path.haplotype(), path.withoutSample().name()))
                .containsExactly(sample, haplotype, contig);
    }
}
