package flyspot.verifier.internal.ports;

/** What a port is for. Ports of one name are told apart by an index. */
public enum PortName {
  /** Data, numbered where there are several: a gate's inputs, the operands A and B. */
  IN,
  /** The result, numbered where there are several. */
  OUT,
  /** The complement of a flip-flop's output. */
  INVERSE,
  SELECT,
  ENABLE,
  /** A transistor's gate; of a transmission gate, 0 conducts when low and 1 when high. */
  GATE,
  /** What a bit extender fills with. */
  FILL,
  /** Also a borrow, and the upper half of a dividend or radicand. */
  CARRY_IN,
  /** Also a borrow, an overflow, and the upper half of a product or power. */
  CARRY_OUT,
  REMAINDER,
  GREATER,
  EQUAL,
  LESS,
  MINIMUM,
  MAXIMUM,
  /** Whether an encoder or bit finder found a bit, or a keyboard has a key. */
  FOUND,
  ENABLE_OUT,
  CLOCK,
  CLEAR,
  PRESET,
  LOAD,
  /** The port of a counter of 2.7.1 that lets it count; in Logisim-ITA's new kind, downward. */
  COUNT,
  UP,
  /** A shift register's parallel input, by stage from its serial input. */
  STAGE_IN,
  STAGE_OUT,
  ADDRESS,
  CHIP_SELECT,
  WRITE_ENABLE,
  OUTPUT_ENABLE,
  /** Lets one word of a line, or one byte of a word, be written. */
  LANE_ENABLE,
  DECIMAL_POINT,
  /** A leg of a 74-series chip; the index is its number on the data sheet. */
  LEG,
  /** The one port of a tunnel or pull resistor, or the trunk of a splitter. */
  WIRE,
  ARM,
  /** A port of a subcircuit; the index is that of its symbol's terminal. */
  TERMINAL
}
