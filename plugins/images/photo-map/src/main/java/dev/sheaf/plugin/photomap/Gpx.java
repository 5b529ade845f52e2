package dev.sheaf.plugin.photomap;

import dev.sheaf.api.image.ImageMeta.Position;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.SourceText;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the tracks and routes of a GPX file as lines. Times, heights, names and waypoints are left out. */
final class Gpx {
    /** Loggers write a point each second, which no map shows. */
    private static final double LEAST_STEP_METRES = 10;

    private static final String MOST_DEPTH = "100";

    private final Privacy privacy;
    private final List<List<Position>> lines = new ArrayList<>();
    private List<Position> line = new ArrayList<>();
    private boolean hasBegun;

    private Gpx(Privacy privacy) {
        this.privacy = privacy;
    }

    /** A line breaks off where it enters a hidden area. */
    static List<List<Position>> lines(SourceFile file, Privacy privacy) {
        XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        parsers.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
        SourceText saved = file.read();
        SourceText text = saved.slice(
                saved.text().length() - saved.text().stripLeading().length(),
                saved.text().length());
        Gpx gpx = new Gpx(privacy);
        try {
            XMLStreamReader xml = parsers.createXMLStreamReader(new StringReader(text.text()));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    gpx.element(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new SiteException(
                    e.getLocation() == null
                            ? file.location()
                            : text.locate(
                                    e.getLocation().getLineNumber(),
                                    e.getLocation().getColumnNumber()),
                    "cannot read this track: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    "export it as GPX again, or move it out of the content folder");
        }
        gpx.endLine();
        return List.copyOf(gpx.lines);
    }

    private void element(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
        hasBegun |= name.equals("gpx");
        if (!hasBegun) {
            throw new XMLStreamException("it begins with <" + name + ">, not with <gpx>", xml.getLocation());
        } else if (name.equals("trk") || name.equals("trkseg") || name.equals("rte")) {
            endLine();
        } else if (name.equals("trkpt") || name.equals("rtept")) {
            Position exact = new Position(degrees(xml, "lat"), degrees(xml, "lon"));
            // Zeros stand for a receiver without a fix.
            if (exact.latitude() != 0 || exact.longitude() != 0) {
                privacy.published(exact).ifPresentOrElse(this::add, this::endLine);
            }
        }
    }

    private static double degrees(XMLStreamReader xml, String name) throws XMLStreamException {
        try {
            return Double.parseDouble(String.valueOf(xml.getAttributeValue(null, name)));
        } catch (NumberFormatException e) {
            throw new XMLStreamException("a point has no number for " + name, xml.getLocation(), e);
        }
    }

    private void add(Position point) {
        if (line.isEmpty() || Privacy.metres(line.get(line.size() - 1), point) >= LEAST_STEP_METRES) {
            line.add(point);
        }
    }

    private void endLine() {
        if (line.size() > 1) {
            lines.add(line);
        }
        line = new ArrayList<>();
    }
}
