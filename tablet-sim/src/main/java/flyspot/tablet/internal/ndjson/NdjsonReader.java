package flyspot.tablet.internal.ndjson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import flyspot.kernel.BadInputException;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.source.JsonText;
import flyspot.tablet.internal.source.Source;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads a file of samples: one a line, indented, or in one array. Each has a parser of its own, so
 * that reading can go on after a bad one.
 */
public final class NdjsonReader {
  private static final JsonFactory JSON = new JsonFactory();
  // A table's title may stand in brackets too.
  private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{|\\[(?!\\p{L}))");
  private static final int MOST_LINES_BEFORE_A_SAMPLE = 10;
  private static final int MAX_BAD_SAMPLES = 1000;

  private final Source source;
  private final String text;
  private final List<InkSample> samples = new ArrayList<>();
  private final List<BadInputException> faults = new ArrayList<>();
  private int at;
  private int line = 1;
  private int lineStart;
  private int lastSampleLine;
  private int openArrays;

  private NdjsonReader(Source source, String text) {
    this.source = source;
    this.text = text;
  }

  /** Whether a text begins as JSON does, or has a sample after a bad beginning. */
  public static boolean looksLikeSamples(String text) {
    return JSON_START.matcher(text).lookingAt()
        || text.lines()
            .limit(MOST_LINES_BEFORE_A_SAMPLE)
            .anyMatch(line -> line.startsWith("{") && line.contains("\"drawing\""));
  }

  /** The good samples. The fault of each other one is passed on, or thrown if none is good. */
  public static List<InkSample> read(
      Source source, String text, Consumer<BadInputException> skipped) {
    NdjsonReader reader = new NdjsonReader(source, text);
    while (reader.findSample()) {
      reader.takeSample();
    }
    if (reader.openArrays > 0 && reader.faults.isEmpty()) {
      reader.faults.add(source.fault("the list of samples is cut off"));
    }
    if (reader.samples.isEmpty() && !reader.faults.isEmpty()) {
      throw reader.faults.get(0);
    }
    reader.faults.forEach(skipped);
    return reader.samples;
  }

  private boolean findSample() {
    for (; at < text.length(); moveTo(at + 1)) {
      char next = text.charAt(at);
      if (next == '[' || next == ']') {
        openArrays += next == '[' ? 1 : -1;
      } else if (next != ',' && !Character.isWhitespace(next)) {
        return true;
      }
    }
    return false;
  }

  private void takeSample() {
    source.at(line);
    String place = line == lastSampleLine ? line + "#" + (samples.size() + 1) : "" + line;
    lastSampleLine = line;
    try (Reader rest = new StringReader(text);
        JsonParser json = JSON.createParser(skipped(rest, at))) {
      try {
        samples.add(new SampleParser(source, json).sample(source.name() + ":" + place));
        moveTo(at + (int) json.currentLocation().getCharOffset());
      } catch (JsonProcessingException fault) {
        skip(source.fault(JsonText.cause(fault, "the sample")), json);
      } catch (BadInputException fault) {
        skip(fault, json);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reader skipped(Reader reader, int characters) throws IOException {
    if (reader.skip(characters) != characters) {
      throw new EOFException();
    }
    return reader;
  }

  private void skip(BadInputException fault, JsonParser json) {
    if (source.isSpent()) {
      throw fault;
    }
    long read = json.currentLocation().getCharOffset();
    source.work(read);
    int next = nextSampleLine();
    boolean ranIntoNext = next < text.length() && at + read > next && text.charAt(next) == '{';
    faults.add(ranIntoNext ? source.fault("the sample is cut off") : fault);
    if (faults.size() > MAX_BAD_SAMPLES) {
      throw new BadInputException(
          faults.get(0).getMessage()
              + "; more bad lines follow than the limit of "
              + MAX_BAD_SAMPLES);
    }
    moveTo(next);
  }

  // The inner lines of an indented sample lie deeper than its start, or close a bracket.
  private int nextSampleLine() {
    int depth = at - lineStart;
    int column = -1;
    for (int i = at; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '\n') {
        column = 0;
      } else if (column >= 0 && Character.isWhitespace(next)) {
        column++;
      } else if (column >= 0 && (next == '{' || (column <= depth && next != '}' && next != ']'))) {
        return i;
      } else {
        column = -1;
      }
    }
    return text.length();
  }

  private void moveTo(int place) {
    for (; at < place; at++) {
      if (text.charAt(at) == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
  }
}
