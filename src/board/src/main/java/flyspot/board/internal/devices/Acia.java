package flyspot.board.internal.devices;

import flyspot.kernel.sim.Frequency;

/** The serial port: an MC6850 with its modem inputs tied low. Names follow its data sheet. */
public final class Acia implements Device {
  private static final int MASTER_RESET = 0x03;
  private static final int TRANSMIT_CONTROL = 0x60;
  private static final int TRANSMIT_INTERRUPT = 0x20;
  private static final int RTS_HIGH = 0x40;
  private static final int RECEIVE_INTERRUPT = 0x80;

  private static final int RDRF = 0x01;
  private static final int TDRE = 0x02;
  private static final int FE = 0x10;
  private static final int OVRN = 0x20;
  private static final int PE = 0x40;
  private static final int IRQ = 0x80;

  public final TypedBytes typed = new TypedBytes();

  private final Frequency clock;
  private final SerialLine line;
  private final TextPort transmitted;

  private int control = MASTER_RESET;
  private SerialFormat format;
  private long receiveNanos;
  private int status;
  private int receiveData;
  private boolean overrunPending;
  private long openedCycle = NEVER;
  private long arrivalCycle = NEVER;
  private long lostBytes;
  private long presentCycle;
  private long emptyPolls;

  private long typedArrivalCycle = NEVER;
  private long terminalFreeCycle;
  private boolean holdsTypedByte;

  private boolean accessed;
  private boolean hadMasterReset;
  private boolean startedWithoutMasterReset;

  private int transmitData;
  private long shifterFreeCycle;

  Acia(Frequency clock, SerialLine line, TextPort transmitted) {
    this.clock = clock;
    this.line = line;
    this.transmitted = transmitted;
    format = SerialFormat.of(line.baud(), control);
    receiveNanos = format.receiveNanos();
  }

  @Override
  public void advanceTo(long cycle) {
    noticeNewBytes();
    presentCycle = cycle;
    while (arrivalCycle <= cycle) {
      receive(format.sample(SerialLine.frame(line.takeByte())));
      scheduleArrival();
    }
    if (typedArrivalCycle <= cycle) {
      receiveTypedByte();
    }
    if (holdsByteToSend() && shifterFreeCycle <= cycle) {
      transmit();
    }
  }

  /** The chip goes on sending when the program has ended. */
  void finishSending() {
    if (holdsByteToSend()) {
      transmit();
    }
  }

  private void transmit() {
    transmitted.write(format.cut(transmitData));
    shifterFreeCycle += clock.firstEdgeFrom(format.transmitNanos());
    status |= TDRE;
  }

  @Override
  public long nextEventCycle() {
    noticeNewBytes();
    boolean listening = (control & RECEIVE_INTERRUPT) != 0 && (status & RDRF) == 0;
    return Math.min(
        listening ? Math.min(arrivalCycle, typedArrivalCycle) : NEVER,
        holdsByteToSend() ? shifterFreeCycle : NEVER);
  }

  @Override
  public boolean requestsInterrupt() {
    return ((control & RECEIVE_INTERRUPT) != 0 && (status & RDRF) != 0)
        || ((control & TRANSMIT_CONTROL) == TRANSMIT_INTERRUPT && (status & TDRE) != 0);
  }

  int readStatus() {
    accessed = true;
    emptyPolls += status == TDRE ? 1 : 0;
    return status | (requestsInterrupt() ? IRQ : 0);
  }

  /** An overrun shows only once the good byte before it has been read; the next read clears it. */
  int readData() {
    accessed = true;
    if (holdsTypedByte) {
      holdsTypedByte = false;
      long pauseEnd = presentCycle + clock.firstEdgeFrom(typed.remove());
      terminalFreeCycle = Math.max(terminalFreeCycle, pauseEnd);
    }
    if (overrunPending && (status & OVRN) == 0) {
      status |= OVRN;
    } else {
      status &= ~(RDRF | OVRN);
      overrunPending = false;
    }
    return receiveData;
  }

  void writeControl(int value, long cycle) {
    boolean wasReset = isReset();
    control = value;
    format = SerialFormat.of(line.baud(), value);
    receiveNanos = format.receiveNanos();
    presentCycle = cycle;
    hadMasterReset |= isReset();
    startedWithoutMasterReset |= !hadMasterReset;
    if (isReset()) {
      lostBytes += (status & (RDRF | OVRN)) == RDRF && !holdsTypedByte ? 1 : 0;
      holdsTypedByte = false; // The terminal sends it again.
      typedArrivalCycle = NEVER;
      status = 0;
      overrunPending = false;
    } else if (wasReset) {
      status = TDRE;
      openedCycle = Math.min(openedCycle, cycle);
    }
    scheduleArrival();
  }

  void writeData(int value, long cycle) {
    accessed = true;
    if (!isReset()) {
      transmitData = value;
      status &= ~TDRE;
      shifterFreeCycle = Math.max(shifterFreeCycle, cycle);
      advanceTo(cycle);
    }
  }

  /** As at power-on, and the senders begin again. */
  void restart(long cycle) {
    status = 0;
    writeControl(MASTER_RESET, cycle);
    hadMasterReset = false;
    accessed = false;
    openedCycle = NEVER;
    arrivalCycle = NEVER;
    line.rewind();
    typed.rewind();
  }

  /** Whether the program has used the chip in a state in which a real one would still be reset. */
  public boolean lacksMasterReset() {
    return startedWithoutMasterReset || (accessed && !hadMasterReset);
  }

  /** How often the program has read the status and found the port idle. */
  public long emptyPolls() {
    return emptyPolls;
  }

  /** The cycle at which the chip first left its reset, or {@link #NEVER}. */
  public long openedCycle() {
    return openedCycle;
  }

  /** Bytes that arrived and that the program can no longer read. */
  public long lostBytes() {
    return lostBytes;
  }

  public boolean holdsByte() {
    return (status & RDRF) != 0;
  }

  private void receive(int samples) {
    if (isReset() || (status & RDRF) != 0) {
      overrunPending = !isReset();
      lostBytes++;
      return;
    }
    receiveData = format.data(samples);
    status =
        (status & TDRE)
            | RDRF
            | (format.hasFramingError(samples) ? FE : 0)
            | (format.hasParityError(samples) ? PE : 0);
  }

  private void noticeNewBytes() {
    if (arrivalCycle == NEVER) {
      scheduleArrival();
    }
    if (typedArrivalCycle == NEVER && typed.waiting() > 0 && isReadyForTerminal()) {
      typedArrivalCycle =
          Math.max(presentCycle, terminalFreeCycle) + clock.firstEdgeFrom(receiveNanos);
    }
  }

  private boolean isReadyForTerminal() {
    return !isReset() && (status & RDRF) == 0 && (control & TRANSMIT_CONTROL) != RTS_HIGH;
  }

  /** The terminal is set to the port's format, so there is no error. */
  private void receiveTypedByte() {
    terminalFreeCycle =
        typedArrivalCycle + clock.firstEdgeFrom(format.transmitNanos() - receiveNanos);
    typedArrivalCycle = NEVER;
    if ((status & RDRF) == 0) {
      receiveData = format.cut(typed.next());
      status = (status & TDRE) | RDRF;
      holdsTypedByte = true;
    }
  }

  private void scheduleArrival() {
    arrivalCycle =
        openedCycle == NEVER || line.waitingBytes() == 0
            ? NEVER
            : openedCycle + clock.firstEdgeFrom(line.nextStartNanos() + receiveNanos);
  }

  private boolean holdsByteToSend() {
    return (status & TDRE) == 0 && !isReset();
  }

  private boolean isReset() {
    return (control & MASTER_RESET) == MASTER_RESET;
  }
}
