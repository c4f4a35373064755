package flyspot.verifier.internal.finding;

import flyspot.kernel.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A note on a drawing, or the reason why it is refused. Make one with {@link Kind#of}.
 *
 * @param advises whether its text ends with the advice of its kind
 */
public record Finding(Kind kind, List<Object> facts, boolean advises) {
  private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");

  /** The finding behind a refusal. One that carries none has no places and no advice. */
  public static Finding of(BadInputException refusal) {
    return refusal.getCause() instanceof Carrier carrier && carrier.finding != null
        ? carrier.finding
        : Kind.REFUSED.of(String.valueOf(refusal.getMessage()));
  }

  /** An exception with this text, from which {@link #of} gets the finding back. */
  public BadInputException refusal() {
    BadInputException refusal = new BadInputException(text());
    refusal.initCause(new Carrier(this));
    return refusal;
  }

  /** The same for a reader who can give only these options, such as {@code --pin}. */
  public Finding advising(Set<String> options) {
    return new Finding(kind, facts, advises && options.contains(kind.option()));
  }

  /** The places among the facts, whatever the wording makes of them. */
  public List<Place> places() {
    return facts.stream()
        .flatMap(Finding::flat)
        .filter(Place.class::isInstance)
        .map(Place.class::cast)
        .distinct()
        .toList();
  }

  /** The sentence. */
  public String text() {
    return pieces().stream().map(Object::toString).collect(Collectors.joining());
  }

  /** The sentence as texts and {@link Place}s, so that a page can link the places. */
  public List<Object> pieces() {
    String wording = kind.wording(advises);
    List<Object> pieces = new ArrayList<>();
    int done = 0;
    for (Matcher slot = SLOT.matcher(wording); slot.find(); done = slot.end()) {
      pieces.add(wording.substring(done, slot.start()));
      flat(facts.get(Integer.parseInt(slot.group(1)))).forEach(pieces::add);
    }
    pieces.add(wording.substring(done));
    return pieces;
  }

  /** The sentences of several. */
  public static List<String> texts(List<Finding> findings) {
    return findings.stream().map(Finding::text).toList();
  }

  private static Stream<Object> flat(Object fact) {
    if (fact instanceof Finding inner) {
      return inner.pieces().stream();
    }
    if (fact instanceof Place place && !place.isPlaced()) {
      return Stream.of(place.toString());
    }
    return fact instanceof List<?> list ? list.stream().flatMap(Finding::flat) : Stream.of(fact);
  }

  /** {@link BadInputException} is exported and final, so the finding rides as its cause. */
  private static final class Carrier extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Finding finding;

    Carrier(Finding finding) {
      super(finding.kind.name(), null, false, false);
      this.finding = finding;
    }
  }
}
