package flyspot.scanner.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds the orientation tag of a JPEG, PNG or TIFF file. Damaged metadata count as upright. */
final class ExifOrientation {
  private static final int UPRIGHT = 1;
  private static final int ORIENTATION_TAG = 0x0112;
  private static final int JPEG_APP1 = 0xFFE1;
  private static final int JPEG_SCAN = 0xFFDA;
  private static final int JPEG_EXIF = 0x45786966; // Exif
  private static final int PNG_EXIF = 0x65584966; // eXIf
  private static final int ENTRY_BYTES = 12;

  private ExifOrientation() {}

  static int of(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    try {
      return switch (bytes.getChar(0)) {
        case 0xFFD8 -> ofJpeg(bytes);
        case 0x8950 -> ofPng(bytes);
        case 0x4949, 0x4D4D -> ofTiff(bytes, 0);
        default -> UPRIGHT;
      };
    } catch (IndexOutOfBoundsException e) {
      return UPRIGHT;
    }
  }

  private static int ofJpeg(ByteBuffer bytes) {
    for (int at = 2; bytes.getChar(at) != JPEG_SCAN; at += 2 + bytes.getChar(at + 2)) {
      if (bytes.getChar(at) == JPEG_APP1 && bytes.getInt(at + 4) == JPEG_EXIF) {
        return ofTiff(bytes, at + 10);
      }
    }
    return UPRIGHT;
  }

  private static int ofPng(ByteBuffer bytes) {
    for (int at = 8; bytes.getInt(at) >= 0; at += 12 + (bytes.getInt(at) & 0x3FFFFFFF)) {
      if (bytes.getInt(at + 4) == PNG_EXIF) {
        return ofTiff(bytes, bytes.getInt(at + 8) == JPEG_EXIF ? at + 14 : at + 8);
      }
    }
    return UPRIGHT;
  }

  private static int ofTiff(ByteBuffer bytes, int start) {
    bytes.order(bytes.get(start) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = start + bytes.getInt(start + 4);
    for (int entry = 0; entry < bytes.getChar(directory); entry++) {
      int at = directory + 2 + ENTRY_BYTES * entry;
      if (bytes.getChar(at) == ORIENTATION_TAG) {
        return bytes.getChar(at + 2) == 4 ? bytes.getInt(at + 8) : bytes.getChar(at + 8);
      }
    }
    return UPRIGHT;
  }
}
