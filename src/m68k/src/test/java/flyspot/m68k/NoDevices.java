package flyspot.m68k;

/** A bus on which nothing answers. */
class NoDevices implements Bus {
  @Override
  public int readByte(int address) {
    throw new BusError();
  }

  @Override
  public int readWord(int address) {
    throw new BusError();
  }

  @Override
  public void writeByte(int address, int value) {
    throw new BusError();
  }

  @Override
  public void writeWord(int address, int value) {
    throw new BusError();
  }
}
