package flyspot.m68k.internal.blocks;

import flyspot.m68k.internal.blocks.Block.Step;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;

/**
 * Makes each block a hidden class of its own, with the unchanged bytes of {@link BlockTemplate}.
 */
final class BlockFactory {
  private static final byte[] TEMPLATE = readTemplate();

  private BlockFactory() {}

  static Block create(List<Step> steps) {
    try {
      Class<?> copy =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(TEMPLATE, steps.toArray(new Step[0]), true)
              .lookupClass();
      return copy.asSubclass(Block.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot copy the block template", e);
    }
  }

  /** The steps for which a copy was made. */
  static List<Step> stepsOf(MethodHandles.Lookup copy) {
    try {
      return List.of(MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, Step[].class));
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read a block's steps", e);
    }
  }

  private static byte[] readTemplate() {
    try (InputStream in = BlockTemplate.class.getResourceAsStream("BlockTemplate.class")) {
      return Objects.requireNonNull(in, "the block template's class file").readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
