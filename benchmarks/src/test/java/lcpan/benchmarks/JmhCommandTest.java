package lcpan.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JmhCommandTest {
    @Test
    void twoFastasAreRefusedSinceTheirBasesDiffer() {
        Run run = Run.of("jmh", "-f", 1, "-p", "fasta=a.fa,b.fa");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("Give one FASTA at a time.");
    }
}
