package flyspot.app.labs;

import java.util.List;

/**
 * The marks of a class, with what each student earned for each item.
 *
 * @param items for each of the report's rows, in their order
 */
public record ItemizedReport(ClassReport report, List<List<Mark.Item>> items) {}
