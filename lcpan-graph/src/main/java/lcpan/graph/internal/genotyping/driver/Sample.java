package lcpan.graph.internal.genotyping.driver;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;

/**
 * A sample to genotype.
 *
 * @param name the name of its column
 * @param files its GAF files, which are pooled
 * @param sex as the ploidy file names it; empty if none was given
 */
public record Sample(String name, List<Input> files, String sex) {
    public Sample {
        Set<Path> met = new HashSet<>();
        for (Input gaf : files) {
            if (gaf.file().isPresent()
                    && !met.add(gaf.file().get().toAbsolutePath().normalize())) {
                throw gaf.error("this is named twice for " + MessageText.quoted(name) + ". Its reads must count once.");
            }
        }
    }
}
