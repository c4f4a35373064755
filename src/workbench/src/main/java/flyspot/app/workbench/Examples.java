package flyspot.app.workbench;

import java.util.List;
import java.util.Map;

/** A page's side of the server, which can show how it is called. */
interface Examples {
  /** Typical requests, each under the name of its call. */
  List<Map.Entry<String, ?>> examples();
}
