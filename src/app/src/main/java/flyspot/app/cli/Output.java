package flyspot.app.cli;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputGuard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** As the {@code converter} of an option, marks it as naming a file or folder to be written. */
public final class Output implements ITypeConverter<Path> {
  @Override
  public Path convert(String text) {
    return Path.of(text);
  }

  /** Before any work is done, refuses an output that is also an input or another output. */
  static void refuseClashes(ParseResult command) {
    List<Path> outputs = new ArrayList<>();
    for (ArgSpec argument : command.matchedArgs().stream().distinct().toList()) {
      paths(argument).forEach(isOutput(argument) ? outputs::add : InputGuard::protect);
    }
    Set<Path> taken = new HashSet<>();
    for (Path output : outputs) {
      InputGuard.check(output);
      boolean isReplaced = !Files.exists(output) || Files.isRegularFile(output);
      if (isReplaced && !taken.add(place(output))) {
        throw new BadInputException(output.toString(), "is named for two outputs");
      }
    }
  }

  /** Where a path leads once links are followed, whether or not a file is there yet. */
  public static Path place(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path folder = absolute.getParent();
      return folder == null ? absolute : place(folder).resolve(absolute.getFileName()).normalize();
    }
  }

  static boolean isOutput(ArgSpec argument) {
    return Arrays.stream(argument.converters()).anyMatch(Output.class::isInstance);
  }

  private static Stream<Path> paths(ArgSpec argument) {
    Object value = argument.getValue();
    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return values.filter(Path.class::isInstance).map(Path.class::cast);
  }
}
