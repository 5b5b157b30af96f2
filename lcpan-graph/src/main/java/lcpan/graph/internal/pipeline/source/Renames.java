package lcpan.graph.internal.pipeline.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.MessageText;

/** The user's map from a VCF's contig names to the FASTA's: two names on a line, as bcftools --rename-chrs takes. */
final class Renames {
    private Renames() {}

    static Map<String, String> read(Input file) {
        Map<String, String> renames = new HashMap<>();
        List<String> lines = LineBlocks.readAll(file);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] names = line.split("[\\s\\h]+", -1);
            if (names.length != 2 || line.contains("\"")) {
                throw file.error(
                        i + 1,
                        MessageText.quoted(line) + " is not two names. Write the VCF's name, a tab or a space, and"
                                + " the FASTA's, with no quotes.");
            }
            String earlier = renames.put(names[0], names[1]);
            if (earlier != null && !earlier.equals(names[1])) {
                throw file.error(i + 1, MessageText.quoted(names[0]) + " is renamed twice. Keep one of the lines.");
            }
        }
        return renames;
    }
}
