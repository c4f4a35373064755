package flyspot.app.workbench.pages;

import java.util.List;
import java.util.Map;

/** A page's side of the server, which can show how it is called. */
public interface Examples {
  /** Typical requests, each under the name of its call. */
  List<Map.Entry<String, ?>> examples();
}
