package flyspot.app.internal.html;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import flyspot.kernel.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A Mustache template for HTML. A value in two braces is escaped. Three braces insert markup as it
 * is, and are for markup that we made ourselves. A name with no value is an error. A section is
 * left out for false, an empty text or an empty list. Threads may share a template.
 */
public final class Template {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .withEscaper(Text::xml)
          .withCollector(new WithoutReflection())
          .strictSections(true)
          .emptyStringIsFalse(true);

  private final com.samskivert.mustache.Template compiled;

  private Template(String source) {
    compiled = COMPILER.compile(source);
  }

  /**
   * Loads a UTF-8 resource, as in {@code load(Page.class.getResource("page.html"))}. The caller
   * looks it up, so that its module need not open the package.
   */
  public static Template load(@Nullable URL resource) {
    Objects.requireNonNull(resource, "the template is not in the jar");
    try (InputStream in = resource.openStream()) {
      return new Template(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills in values: texts, numbers, booleans, and lists and maps of these. */
  public String render(Map<String, ?> values) {
    return compiled.execute(values);
  }

  /** Reflection on a record would work on the class path and fail on the module path. */
  private static final class WithoutReflection extends BasicCollector {
    @Override
    public <K, V> Map<K, V> createFetcherCache() {
      return new ConcurrentHashMap<>();
    }
  }
}
