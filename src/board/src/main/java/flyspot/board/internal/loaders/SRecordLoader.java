package flyspot.board.internal.loaders;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads Motorola S-records, checking each line's length and sum, the count and the last record. */
final class SRecordLoader {
  private static final Pattern START = Pattern.compile("\\s*[Ss][0-9]\\p{XDigit}{2}");
  private static final Pattern RECORD = Pattern.compile("[Ss][0-35-9]\\p{XDigit}*");
  private static final int SNIFFED_BYTES = 256;
  private static final int MAX_DATA_RECORDS = 1 << 19;

  /** By record type. */
  private static final int[] ADDRESS_BYTES = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};

  private final String name;
  private final List<Segment> segments = new ArrayList<>();
  private int dataRecords;
  private boolean ended;
  private String place = "";

  private SRecordLoader(String name) {
    this.name = name;
  }

  static boolean recognizes(byte[] image) {
    return START.matcher(InputFiles.decode(Arrays.copyOf(image, SNIFFED_BYTES))).lookingAt();
  }

  static Image load(String name, byte[] image) {
    SRecordLoader loader = new SRecordLoader(name);
    Iterator<String> lines = InputFiles.decode(image).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      if (!line.isEmpty()) {
        loader.place = "line " + number;
        loader.take(line);
      }
    }
    if (!loader.ended) {
      throw loader.fault("the file is cut off: no count or end record, S5 to S9, ends it");
    }
    return new Image(name, loader.segments, SymbolTable.NONE, SourceLines.NONE, 0);
  }

  private void take(String line) {
    byte[] bytes = checkedBytes(line);
    int type = line.charAt(1) - '0';
    int dataStart = 1 + ADDRESS_BYTES[type];
    if (dataStart >= bytes.length) {
      throw fault("the record is too short for its address");
    }
    long address = HexFormat.fromHexDigitsToLong(line, 4, 2 + 2 * dataStart);
    // Without a start address to give, srec_cat ends on the count record.
    ended = type >= 5;
    if (type == 0) {
      dataRecords = 0;
    } else if (type <= 3) {
      addData(address, Arrays.copyOfRange(bytes, dataStart, bytes.length - 1));
    } else if (type <= 6 && address != dataRecords) {
      throw fault("it counts " + address + " data records, but there are " + dataRecords);
    }
  }

  private void addData(long address, byte[] data) {
    dataRecords++;
    if (segments.size() == MAX_DATA_RECORDS) {
      throw fault("more than the limit of " + MAX_DATA_RECORDS + " data records");
    }
    if (data.length > 0) {
      segments.add(new Segment(name, place, address, data));
    }
  }

  private byte[] checkedBytes(String line) {
    if (!RECORD.matcher(line).matches()) {
      throw fault("not an S-record");
    }
    if (line.length() < 4 || line.length() != 4 + 2 * HexFormat.fromHexDigits(line, 2, 4)) {
      throw fault("the record is cut off or longer than it says");
    }
    byte[] bytes = HexFormat.of().parseHex(line, 2, line.length());
    int sum = 0;
    for (byte each : bytes) {
      sum += each;
    }
    if ((sum & 0xFF) != 0xFF) {
      throw fault("wrong checksum");
    }
    return bytes;
  }

  private BadInputException fault(String cause) {
    return new BadInputException(name, place, cause);
  }
}
