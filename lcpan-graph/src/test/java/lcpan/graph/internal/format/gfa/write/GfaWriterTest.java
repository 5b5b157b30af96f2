package lcpan.graph.internal.format.gfa.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GfaWriterTest {
    @Test
    void aLargeRegionIsWrittenOutBeforeTheNextIsRead() {
        Region region = Region.whole("c", PackedDna.of("GAT" + "N".repeat(1 << 24)));
        Planner planner = new Planner(new LayoutSettings(5, 1024, false, true));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (Workers workers = new Workers(2);
                GfaWriter gfa = new GfaWriter(
                        new GfaSettings(false, false, null), new OrderedWriter(Output.to(text), workers))) {
            gfa.writeGraph(planner.plan(region, List.of(), workers).layout());
            gfa.endRegion();
            assertThat(text.toString(US_ASCII)).isEqualTo("S\t1\tGAT\n");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 9_990, 19_990, 99_999_990, 9_999_999_990L, 999_999_999_990L})
    void idsAreRightWhereTheirLeadingDigitsChange(long firstId) {
        ByteList text = new ByteList();
        GfaLines lines = new GfaLines(text, Region.whole("c", PackedDna.of("A".repeat(30))), firstId, false);
        StringBuilder expected = new StringBuilder();
        for (int segment = 2; segment < 30; segment++) {
            lines.referenceSegment(segment, segment, segment + 1);
            expected.append("S\t" + (firstId + segment) + "\tA\n");
            for (int source = segment - 2; source < segment; source++) {
                lines.forwardLink(source, segment, false);
                expected.append("L\t" + (firstId + source) + "\t+\t" + (firstId + segment) + "\t+\t0M\n");
            }
        }
        assertThat(text.toString()).isEqualTo(expected.toString());
    }
}
