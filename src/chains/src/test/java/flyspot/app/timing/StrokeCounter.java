package flyspot.app.timing;

import flyspot.board.Firmware;
import flyspot.board.ResultRecord;
import flyspot.testing.Toolchain;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A recognizer whose timing can be worked out by hand: every stroke is a figure, and takes a given
 * number of cycles.
 */
record StrokeCounter(int cyclesPerStroke) implements Protocol {
  private static final String SOURCE =
      """
      #include "tablet.h"
      STAGE static void stage_think(uint32_t cycles)
      {
          for (uint32_t start = CYCLES; CYCLES - start < cycles;) {
              __asm__ volatile(".rept 4; muls #0x5555,%%d0; .endr" ::: "d0", "cc");
          }
      }
      int main(void)
      {
          int strokes = 0;
          bool down = false;
          tablet_open();
          for (;;) {
              uint8_t byte = NEXT_BYTE;
              if (byte & 0x80) {
                  if (down && !(byte & 1)) {
                      stage_think(*(const uint32_t *) BOARD_TABLES);
                      BEFORE_ANSWER;
                      result_word(strokes++);
                      result_end(1);
                  }
                  down = byte & 1;
              }
          }
      }
      """;

  /** The right firmware, but for a statement of C that runs before each answer. */
  static Firmware firmware(Path folder, String beforeAnswer) {
    return firmware(folder, beforeAnswer, "tablet_next_byte()");
  }

  static Firmware firmware(Path folder, String beforeAnswer, String nextByte) {
    String source = SOURCE.replace("BEFORE_ANSWER", beforeAnswer).replace("NEXT_BYTE", nextByte);
    return Firmware.read(new Toolchain(folder).compile(source, ""));
  }

  @Override
  public byte[] tables() {
    return ByteBuffer.allocate(4).putInt(cyclesPerStroke).array();
  }

  @Override
  public Meaning meaning(ResultRecord record) {
    if (record.words().size() != 1) {
      return new Other("nonsense");
    }
    int stroke = record.words().get(0);
    return switch (record.kind()) {
      case 1 -> new Answer(stroke, "<stroke>", stroke, "stroke " + stroke);
      case 2 -> new Withdrawal(stroke, "not " + stroke);
      default -> new BufferFull("full at " + stroke);
    };
  }

  @Override
  public Reference reference() {
    return new Reference() {
      private int strokes;
      private boolean down;

      @Override
      public List<ResultRecord> accept(byte[] tabletBytes) {
        List<ResultRecord> records = new ArrayList<>();
        for (byte each : tabletBytes) {
          if (each < 0 && down && (each & 1) == 0) {
            records.add(new ResultRecord(1, List.of(strokes++)));
          }
          down = each < 0 ? (each & 1) != 0 : down;
        }
        return records;
      }

      @Override
      public long tries() {
        return strokes;
      }
    };
  }
}
