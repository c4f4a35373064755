package flyspot.kernel;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A fault in what the user gave us. The message is one line: the file, the place and the cause. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_MESSAGE = 1000;

  /** A fault that belongs to no file, such as a setting out of range. */
  public BadInputException(String cause) {
    super(oneLine(cause));
  }

  /** A fault of a file as a whole. */
  public BadInputException(String file, String cause) {
    this(file + ": " + cause);
  }

  /** A fault at a place such as {@code line 3} or {@code byte 16}. */
  public BadInputException(String file, String place, String cause) {
    this(file + ": " + place + ": " + cause);
  }

  /** Puts a failure of the file system into plain words. */
  public static BadInputException of(Path file, IOException failure) {
    String cause = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileSystemException system) {
      cause = system.getReason();
    }
    return new BadInputException(file.toString(), cause == null ? "cannot be used" : cause);
  }

  // Messages quote the input, which may hold line breaks and terminal escapes.
  private static String oneLine(String text) {
    String line = text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ").strip();
    return line.length() <= LONGEST_MESSAGE ? line : line.substring(0, LONGEST_MESSAGE) + "…";
  }
}
