package org.hopsim.runs.trace.fcd;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hopsim.api.Time;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.trace.Heights;
import org.hopsim.runs.trace.NamedNodes;
import org.hopsim.runs.trace.Trace;
import org.hopsim.runs.trace.Track;

/** Goes once through the XML of an FCD file. */
final class FcdReader {
  private static final int MAX_DEPTH = 20;
  private static final String GEO_OPTION = "fcd-output.geo";
  private static final Pattern GEO_IS_ON =
      Pattern.compile("<fcd-output\\.geo\\s+value=\"(?:true|1|yes|on)\"", Pattern.CASE_INSENSITIVE);

  /** As SUMO writes times under --human-readable-time. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4}):)?(\\d\\d):(\\d\\d):(\\d\\d(?:\\.\\d+)?)");

  private final Trace trace;
  private final Travellers travellers = new Travellers();
  private final Heights heights = new Heights();

  /** The names of the elements that are open, the innermost first. */
  private final Deque<String> open = new ArrayDeque<>();

  private Optional<Boolean> saysDegrees = Optional.empty();
  private long blankLinesAbove;
  private boolean containersSeen;

  FcdReader(Trace trace) {
    this.trace = trace;
  }

  NamedNodes<Track> read() {
    try {
      XMLStreamReader xml = parser();
      while (xml.hasNext()) {
        handle(xml.next(), xml);
      }
    } catch (XMLStreamException e) {
      String fault = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
      throw lineAt(e.getLocation() == null ? 1 : e.getLocation().getLineNumber())
          .problem("this XML is damaged or cut short: " + fault);
    }
    heights.warnIfTheyDiffer(trace);
    return travellers.finish(trace);
  }

  /** Whether SUMO's options ask for longitude and latitude; empty if the file lacks them. */
  Optional<Boolean> saysDegrees() {
    return saysDegrees;
  }

  private XMLStreamReader parser() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs count each &amp; against these, and no other entity can occur.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    String text = trace.file().text();
    int start = text.indexOf('<');
    blankLinesAbove = text.chars().limit(start).filter(c -> c == '\n').count();
    refuseDoctype(text, start);
    return factory.createXMLStreamReader(new StringReader(text.substring(start)));
  }

  /** Before the parser sees it, which prints to the console when it meets a damaged one. */
  private void refuseDoctype(String text, int start) {
    int at = text.indexOf("<!DOCTYPE", start);
    if (at >= 0) {
      throw new Line(trace.file().name(), 1 + text.chars().limit(at).filter(c -> c == '\n').count())
          .problem("a DOCTYPE and its entities are not read; remove it, as SUMO writes none");
    }
  }

  private void handle(int event, XMLStreamReader xml) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        String name = xml.getLocalName().toLowerCase(Locale.ROOT);
        element(name, xml, lineOf(xml));
        open.push(name);
      }
      case XMLStreamConstants.END_ELEMENT -> {
        if (open.pop().equals("timestep")) {
          travellers.endStep();
        }
      }
      case XMLStreamConstants.COMMENT -> {
        if (open.size() < 2 && xml.getText().contains("<fcd-output")) {
          saysDegrees = Optional.of(GEO_IS_ON.matcher(xml.getText()).find());
        }
      }
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
        if (!xml.isWhiteSpace() && !open.contains("metadata")) {
          throw lineOf(xml).problem(Line.quote(xml.getText().strip()) + " is in no tag; remove it");
        }
      }
      default -> {}
    }
  }

  private void element(String name, XMLStreamReader xml, Line line) {
    if (open.size() >= MAX_DEPTH) {
      throw line.problem("elements are nested over " + MAX_DEPTH + " deep");
    }
    if (open.isEmpty()) {
      if (!name.equals("fcd-export")) {
        throw line.problem(
            "this XML holds "
                + Line.quote(name)
                + ", not fcd-export; make one with sumo --fcd-output");
      }
    } else if (name.equals("metadata") || open.contains("metadata")) {
      if (name.equals(GEO_OPTION)) {
        saysDegrees = Optional.of("true".equals(attribute(xml, "value")));
      }
    } else if (name.equals("timestep") && open.size() == 1) {
      travellers.beginStep(line, time(line, required(xml, line, "time")));
    } else {
      traveller(name, xml, line);
    }
  }

  private void traveller(String kind, XMLStreamReader xml, Line line) {
    if (open.size() == 1 || !List.of("vehicle", "person", "container").contains(kind)) {
      throw line.problem(
          "the element "
              + Line.quote(kind)
              + " is not understood here; each timestep holds vehicle and person elements");
    }
    if (kind.equals("container")) {
      if (!containersSeen) {
        trace.warnings().accept(line.remark("containers are freight, and do not become nodes"));
      }
      containersSeen = true;
      return;
    }
    travellers.see(
        line,
        kind.equals("person"),
        required(xml, line, "id"),
        line.metres("x", required(xml, line, "x")),
        line.metres("y", required(xml, line, "y")));
    String z = attribute(xml, "z");
    heights.add(z.isEmpty() ? 0 : line.metres("z", z));
  }

  private static long time(Line line, String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return line.time("the time", text);
    }
    long days = clock.group(1) == null ? 0 : Long.parseLong(clock.group(1));
    long hours = 24 * days + Long.parseLong(clock.group(2));
    long minutes = 60 * hours + Long.parseLong(clock.group(3));
    return 60 * minutes * Time.SECOND + line.time("the time", clock.group(4));
  }

  private static String required(XMLStreamReader xml, Line line, String name) {
    String value = attribute(xml, name);
    if (value.isEmpty()) {
      throw line.problem(
          "this " + xml.getLocalName() + " has no " + name + "; add " + name + "=\"...\"");
    }
    return value;
  }

  /** Empty if it is missing. */
  private static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return xml.getAttributeValue(i).strip();
      }
    }
    return "";
  }

  private Line lineOf(XMLStreamReader xml) {
    return lineAt(xml.getLocation().getLineNumber());
  }

  private Line lineAt(int numberInXml) {
    return new Line(trace.file().name(), blankLinesAbove + Math.max(1, numberInXml));
  }
}
