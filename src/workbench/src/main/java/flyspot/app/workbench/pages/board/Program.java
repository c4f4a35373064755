package flyspot.app.workbench.pages.board;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.pages.figures.LiveBoards;
import org.jspecify.annotations.Nullable;

/**
 * What is to run. It comes with every request, since the server keeps nobody's work.
 *
 * @param sample the name of one of our programs with its input; {@code figures} has a flowchart
 * @param file a visitor's image, which takes the place of our firmware
 * @param typed what a terminal sends to that image's serial port, if nothing is drawn
 * @param sketch a drawing for figure firmware
 */
public record Program(
    @JsonSetter(nulls = Nulls.AS_EMPTY) String sample,
    @JsonSetter(nulls = Nulls.SET) @Nullable Attachment file,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String typed,
    @JsonSetter(nulls = Nulls.SET) LiveBoards.@Nullable Request sketch) {}
