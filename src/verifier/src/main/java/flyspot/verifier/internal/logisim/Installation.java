package flyspot.verifier.internal.logisim;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.wiring.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A jar of Logisim or Logisim-evolution.
 *
 * @param javaNeeded the oldest release of Java that can load it
 */
public record Installation(Path jar, Version version, int javaNeeded) {
  private static final String PACKAGE = "com/cburch/logisim/";
  private static final Pattern RELEASE = Pattern.compile("(?i)evolution v?(\\d+\\.\\d+\\.\\d+)");
  private static final int CLASS_VERSION_OF_JAVA_0 = 44;
  private static final int MAX_CLASS_BYTES = 1 << 16;

  /** Tells what a jar is without running any of it. */
  public static Installation of(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException(jar.toString(), "no such Logisim jar");
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      String main = classText(zip, "Main");
      Matcher release = RELEASE.matcher(classText(zip, "generated/BuildInfo"));
      boolean isOriginal =
          !classText(zip, "std/wiring/TransmissionGate").isEmpty()
              && classText(zip, "std/hdl/VhdlParser").isEmpty()
              // Logisim-ITA has this class, and further ports on the parts of 2.7.1.
              && classText(zip, "std/memory/PlaRom").isEmpty();
      Optional<Version> version =
          Version.parse(release.find() ? release.group(1) : (isOriginal ? "2.7.1" : ""));
      if (main.length() < 8
          || version.isEmpty()
          || (!isOriginal && version.get().isBefore(3, 8, 0))) {
        throw new BadInputException(
            jar.toString(), "is neither Logisim-evolution 3.8 or later nor Logisim 2.7.1");
      }
      return new Installation(
          jar.toAbsolutePath(), version.get(), main.charAt(7) - CLASS_VERSION_OF_JAVA_0);
    } catch (IOException e) {
      throw new BadInputException(jar.toString(), "is not a jar file");
    }
  }

  /** Why this Logisim cannot run the design as it was drawn, if there is a reason. */
  public Optional<Finding> objection(Design design) {
    for (Circuit circuit : design.circuits()) {
      Version saved = circuit.file().version();
      if (saved.program() != version.program()) {
        return Optional.of(Kind.OTHER_PROGRAM.of(version, saved));
      }
    }
    Optional<Finding> misreading = misreading(Layout.of(design));
    if (misreading.isPresent()) {
      return misreading;
    }
    if (!fitsThisJava() && JavaFinder.atLeast(javaNeeded).isEmpty()) {
      return Optional.of(Kind.NO_JAVA.of(version, javaNeeded, JavaFinder.VARIABLE));
    }
    return Optional.empty();
  }

  /** Loads the design in this process, or under a newer Java if this one is too old for the jar. */
  public Simulator start(Design design, Deadline deadline) {
    CleanCopy copy = CleanCopy.of(design);
    return fitsThisJava()
        ? LogisimSimulator.load(jar, copy, deadline)
        : new RemoteSimulator(JavaFinder.atLeast(javaNeeded).orElseThrow(), jar, copy, deadline);
  }

  private boolean fitsThisJava() {
    return Runtime.version().feature() >= javaNeeded;
  }

  /** What this release would read otherwise than the one that saved the file. */
  private Optional<Finding> misreading(Layout layout) {
    for (Component part : layout.partsThatMatter()) {
      boolean hasMoved = Parts.of(part).filter(kind -> kind.hasMovedPorts(part)).isPresent();
      if (hasMoved && !version.isOriginal()) {
        return Optional.of(Kind.MOVED_INPUTS.of(version, part.place()));
      }
      if (part.version().isEvolution5() && !version.isEvolution5() && changedIn5(part, layout)) {
        return Optional.of(Kind.CHANGED_PART.of(version, part.place(), part.version()));
      }
    }
    boolean predatesFile = version.rank() < layout.design().file().version().rank();
    return layout
        .unknownAttribute()
        .filter(unused -> predatesFile)
        .map(fault -> Kind.OLDER_THAN_FILE.of(version, Finding.of(fault)));
  }

  private static boolean changedIn5(Component part, Layout layout) {
    if (part.isSubcircuit()) {
      return layout.design().circuits().stream()
          .map(layout::sheetOf)
          .anyMatch(
              sheet ->
                  sheet.portsOf(part).stream()
                      .anyMatch(
                          port -> port.reads() && sheet.contactOf(port).isVoidIn(part.version())));
    }
    return Parts.of(part).filter(kind -> kind.changedIn5(part)).isPresent();
  }

  private static String classText(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(PACKAGE + name + ".class");
    if (entry == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return new String(in.readNBytes(MAX_CLASS_BYTES), StandardCharsets.ISO_8859_1);
    }
  }
}
