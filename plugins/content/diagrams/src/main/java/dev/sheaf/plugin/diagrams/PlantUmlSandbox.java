package dev.sheaf.plugin.diagrams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import net.sourceforge.plantuml.BlockUml;
import net.sourceforge.plantuml.FileFormat;
import net.sourceforge.plantuml.FileFormatOption;
import net.sourceforge.plantuml.SourceStringReader;
import net.sourceforge.plantuml.TitledDiagram;
import net.sourceforge.plantuml.core.Diagram;
import net.sourceforge.plantuml.core.ImageData;
import net.sourceforge.plantuml.error.PSystemError;
import net.sourceforge.plantuml.klimt.drawing.font.UnicodeFontWidthSansSerif;
import net.sourceforge.plantuml.security.SecurityUtils;
import net.sourceforge.plantuml.text.StringLocated;
import net.sourceforge.plantuml.utils.LineLocation;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link PlantUml} that lives in its class loader, and so knows only the JDK and the library. It answers with a fault and
 * its line, or else with an empty text and the SVG files.
 */
public final class PlantUmlSandbox implements Function<String, List<String>> {
    private static final Pattern LACKING = Pattern.compile("<(math|latex|(#\\w+)?:\\w+:([{*,][^>]*)?)>");
    /** PlantUML measures such a diagram with the system's fonts, and lets it be of any kind. */
    private static final Pattern NESTED = Pattern.compile("\\{\\{\\w*+\\s*+($|\\\\n)");

    /** PlantUML would print a stack trace beside some faults. Java forgets the level of a logger that nobody holds. */
    private final Logger log = Logger.getLogger("com.plantuml");

    /** Shuts the library off from files, the network and variables, and has it lay graphs out by itself. */
    public PlantUmlSandbox() {
        SecurityUtils.setCommandLineProperty("PLANTUML_SECURITY_PROFILE", "SANDBOX");
        log.setLevel(Level.OFF);
        TitledDiagram.FORCE_SMETANA = true;
        // The table gives a space no width, which would squeeze each line. This is Arial's, in 160ths of an em.
        UnicodeFontWidthSansSerif.SANS_SERIF[0][' '] = 44;
    }

    @Override
    public List<String> apply(String source) {
        List<BlockUml> blocks = new SourceStringReader(source).getBlocks();
        if (blocks.isEmpty()) {
            return fault("its @start line has no @end line", null);
        }
        List<String> answer = new ArrayList<>(List.of(""));
        for (BlockUml block : blocks) {
            Diagram diagram = block.getDiagram();
            if (diagram instanceof PSystemError error) {
                return fault(error.getFirstError().getError(), error.getLineLocation());
            }
            // The others describe the machine or the library, or need a program.
            if (!(diagram instanceof TitledDiagram titled)) {
                return fault("it is empty, or of a kind that Sheaf does not draw", null);
            }
            if (titled.isUseElk()) {
                return fault("Sheaf lacks the layout elk, so remove that !pragma", null);
            }
            for (StringLocated line : block.getData()) {
                if (NESTED.matcher(line.getString()).find()) {
                    return fault("Sheaf draws no diagram within another", line.getLocation());
                }
                if (LACKING.matcher(line.getString()).find()) {
                    return fault("Sheaf draws no formulas and no <:emoji:> within it", line.getLocation());
                }
            }
            for (int page = 0; page < diagram.getNbImages(); page++) {
                ByteArrayOutputStream svg = new ByteArrayOutputStream();
                try {
                    // This format measures text with a table, not with the system's fonts.
                    ImageData image =
                            diagram.exportDiagram(svg, page, new FileFormatOption(FileFormat.SVG_DETERMINISTIC, false));
                    if (image.getRootCause() != null) {
                        return fault("it broke down with " + image.getRootCause(), null);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                answer.add(svg.toString(UTF_8));
            }
        }
        return answer;
    }

    private static List<String> fault(String message, @Nullable LineLocation at) {
        // A fault within a library or theme is shown at the line that includes it.
        while (at != null && at.getParent() != null) {
            at = at.getParent();
        }
        return List.of(message, String.valueOf(at == null ? 0 : at.getPosition() + 1));
    }
}
