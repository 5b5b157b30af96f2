package lcpan.graph.internal.variants.reader;

import htsjdk.tribble.readers.LineIteratorImpl;
import htsjdk.tribble.readers.SynchronousLineReader;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFCodec;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.vcf.InfoKey;

/** Has htsjdk validate and decode each line, and writes what it understood as a plain line for the scanner. */
final class HtsjdkParser {
    private static final Message REMEDY = Message.of(" Correct it, or leave out ", Settings.VALIDATE_WITH_HTSJDK, ".");

    private final VcfFile file;
    private final ObjectPool<VCFCodec> codecs = new ObjectPool<>(this::newCodec);

    HtsjdkParser(VcfFile file) {
        this.file = file;
    }

    private VCFCodec newCodec() {
        VCFCodec codec = new VCFCodec();
        try {
            String header = String.join("\n", file.header().lines());
            if (file.header().isFromVersion44()) {
                // htsjdk refuses these versions by name, but can decode their records. The scanner knows the true
                // version.
                header = header.replaceFirst("fileformat=VCFv4\\.\\d+", "fileformat=VCFv4.3");
            }
            codec.readActualHeader(new LineIteratorImpl(new SynchronousLineReader(new StringReader(header))));
        } catch (RuntimeException e) {
            throw file.input().error(Message.of("htsjdk refuses the header: ", reason(e), REMEDY));
        }
        return codec;
    }

    /** Writes one line for each line read, so that line numbers stay right. */
    ByteList decode(byte[] text, int from, int to) {
        List<String> samples =
                file.samples() == null ? List.of() : file.header().samples();
        Set<String> infoKeys = InfoKey.wanted(file.settings());
        ByteList out = new ByteList();
        VCFCodec codec = codecs.take();
        for (int at = from, linesBefore = 0; at < to; linesBefore++) {
            int end = Bytes.lineEnd(text, at);
            String line = Bytes.string(text, at, end);
            try {
                VariantContext variant = line.isBlank() ? null : codec.decode(line);
                out.append(variant == null ? line : VariantText.of(variant, infoKeys, samples))
                        .append('\n');
            } catch (RuntimeException e) {
                throw new LineProblem(linesBefore, Message.of("htsjdk refuses this record: ", reason(e), REMEDY));
            }
            at = Bytes.nextLine(text, end, to);
        }
        codecs.giveBack(codec);
        out.reserve(Block.PADDING);
        return out;
    }

    /** Each codec sees only some blocks, so its own line numbers are wrong. */
    private static String reason(RuntimeException refusal) {
        String reason = String.valueOf(refusal.getMessage()).replaceFirst("^.{0,80}?[Ll]ine (number )?\\d+: ", "");
        return MessageText.escaped(reason.substring(0, Math.min(reason.length(), 300))) + ".";
    }
}
