package lcpan.core.internal.io.svg;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An SVG picture on a white ground, written through StAX so that any text stays text. */
public final class Svg {
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;

    public Svg(double width, double height) {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + number(width) + " " + number(height),
                "font-family",
                "sans-serif",
                "font-size",
                12);
        shape("rect", "width", "100%", "height", "100%", "fill", "white");
    }

    /** A coordinate, to a tenth of a pixel. */
    public static String number(double value) {
        double rounded = Math.round(value * 10) / 10.0;
        return rounded == Math.rint(rounded) ? Long.toString((long) rounded) : Double.toString(rounded);
    }

    /** Opens an element. Attributes come as name, value, name, value. */
    public Svg open(String element, Object... attributes) {
        return write(() -> {
            xml.writeStartElement(element);
            for (int i = 0; i < attributes.length; i += 2) {
                Object value = attributes[i + 1];
                xml.writeAttribute(
                        attributes[i].toString(), value instanceof Double d ? number(d) : legal(value.toString()));
            }
        });
    }

    public Svg close() {
        return write(() -> {
            xml.writeEndElement();
            xml.writeCharacters("\n");
        });
    }

    public Svg shape(String element, Object... attributes) {
        return open(element, attributes).close();
    }

    /** An element that holds text, such as {@code text} or {@code title}. */
    public Svg text(String element, String content, Object... attributes) {
        return open(element, attributes)
                .write(() -> xml.writeCharacters(legal(content)))
                .close();
    }

    /** Closes the picture and returns it. */
    public String finish() {
        close().write(xml::close);
        return text.toString();
    }

    /** XML cannot hold these characters, even escaped. */
    private static String legal(String content) {
        return content.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", "?");
    }

    private interface Step {
        void run() throws XMLStreamException;
    }

    private Svg write(Step step) {
        try {
            step.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }
}
