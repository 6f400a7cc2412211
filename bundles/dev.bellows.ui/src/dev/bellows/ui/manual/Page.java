package dev.bellows.ui.manual;

import dev.bellows.core.text.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A page of the manual as it is read: plain text, and the stretches of it that look different. */
record Page(Path file, String text, List<Stretch> stretches) {
    enum Look {
        PLAIN,
        TITLE,
        HEADING,
        STRONG,
        CODE,
        LINK
    }

    /** @param target where a link leads, as it is written */
    record Stretch(Look look, int start, int end, String target) {}

    static Page read(Path file) throws IOException {
        return Markdown.render(file, SourceText.read(file).text());
    }

    List<Stretch> headings() {
        return stretches.stream()
                .filter(stretch -> stretch.look() == Look.TITLE || stretch.look() == Look.HEADING)
                .toList();
    }

    String textOf(Stretch stretch) {
        return text.substring(stretch.start(), stretch.end());
    }

    /** Where the heading with this anchor starts, or else the page. */
    int offsetOf(String anchor) {
        return headings().stream()
                .filter(heading -> anchor.equals(textOf(heading)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-')))
                .mapToInt(Stretch::start)
                .findFirst()
                .orElse(0);
    }
}
