package flyspot.kernel.sim;

import java.util.ArrayList;
import java.util.List;

/**
 * One time line, in whole nanoseconds, for parts on any number of clocks. Edge 1 of each clock
 * comes one period after time 0.
 */
public final class Simulation {
  private final List<ClockDomain> domains = new ArrayList<>();
  private final List<Observer> observers = new ArrayList<>();
  private long nanos;

  /** Looks at the parts between edges, when all their outputs are steady. */
  @FunctionalInterface
  public interface Observer {
    /** Called once when added and then after every edge. */
    void settled(long nanos);
  }

  /** Begins at time 0, with no parts. */
  public Simulation() {}

  /** Puts parts on a clock. They see the edges after the present time. */
  public Simulation add(Frequency clock, Clocked... parts) {
    domains.add(new ClockDomain(clock, parts.clone(), nanos));
    return this;
  }

  /** Adds an observer, such as a trace. */
  public Simulation observe(Observer observer) {
    observers.add(observer);
    observer.settled(nanos);
    return this;
  }

  /** The present time. */
  public long nanos() {
    return nanos;
  }

  /** Goes to the next edge of any clock. Edges that fall together act together. */
  public void step() {
    if (domains.isEmpty()) {
      throw new IllegalStateException("the simulation has no clock");
    }
    nanos = nextEdgeNanos();
    for (ClockDomain domain : domains) {
      if (domain.nextEdgeNanos == nanos) {
        domain.sample();
      }
    }
    for (ClockDomain domain : domains) {
      if (domain.nextEdgeNanos == nanos) {
        domain.commit();
      }
    }
    for (Observer observer : observers) {
      observer.settled(nanos);
    }
  }

  /** Takes every edge up to and including a time. */
  public void runUntil(long endNanos) {
    if (domains.size() == 1 && observers.isEmpty()) {
      domains.get(0).runAloneUntil(endNanos);
    }
    while (!domains.isEmpty() && nextEdgeNanos() <= endNanos) {
      step();
    }
    nanos = Math.max(nanos, endNanos);
  }

  private long nextEdgeNanos() {
    long next = Long.MAX_VALUE;
    for (ClockDomain domain : domains) {
      next = Math.min(next, domain.nextEdgeNanos);
    }
    return next;
  }

  private static final class ClockDomain {
    private final Frequency clock;
    private final Clocked[] parts;
    private long nextEdge;
    private long nextEdgeNanos;

    ClockDomain(Frequency clock, Clocked[] parts, long nowNanos) {
      this.clock = clock;
      this.parts = parts;
      awaitEdge(clock.firstEdgeFrom(nowNanos + 1));
    }

    void sample() {
      for (Clocked part : parts) {
        part.sample();
      }
    }

    void commit() {
      commitParts();
      awaitEdge(nextEdge + 1);
    }

    // With no other clock and nobody looking, the times of single edges need not be worked out.
    void runAloneUntil(long endNanos) {
      long end = Math.max(nextEdge, clock.firstEdgeFrom(endNanos + 1));
      if (parts.length == 1) {
        runPart(parts[0], end - nextEdge);
      } else {
        for (long edge = nextEdge; edge < end; edge++) {
          sample();
          commitParts();
        }
      }
      awaitEdge(end);
    }

    // A loop over one part would cost as much as a small part itself.
    private static void runPart(Clocked part, long edges) {
      for (long edge = 0; edge < edges; edge++) {
        part.sample();
        part.commit();
      }
    }

    private void commitParts() {
      for (Clocked part : parts) {
        part.commit();
      }
    }

    private void awaitEdge(long edge) {
      nextEdge = edge;
      nextEdgeNanos = clock.nanosAt(edge);
    }
  }
}
