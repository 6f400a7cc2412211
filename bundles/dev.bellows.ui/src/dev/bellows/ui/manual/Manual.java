package dev.bellows.ui.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;

/** A folder with the README and the pages in {@code docs}. */
public record Manual(Path folder) {
    /** A part of a page, from one heading to the next, with the line of it that tells most about what was sought. */
    record Section(Page page, int offset, String heading, String line) {}

    /** The one that the launcher named. */
    public static Optional<Manual> installed() {
        return Optional.ofNullable(System.getProperty("bellows.manual"))
                .map(folder -> new Manual(Path.of(folder)))
                .filter(manual -> Files.exists(manual.start()));
    }

    private Path start() {
        return folder.resolve("README.md");
    }

    public void show(IWorkbenchPage page) {
        PageViewer.open(page, start(), "");
    }

    /** The sections that have all the words, first those with most of them in the heading. Reads files. */
    List<Section> search(String query) throws IOException {
        List<String> words =
                Arrays.asList(query.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        List<Path> pages = new ArrayList<>(List.of(start()));
        try (Stream<Path> files = Files.walk(folder.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md"))
                    .sorted(Comparator.comparing(Path::getNameCount).thenComparing(Comparator.naturalOrder()))
                    .forEachOrdered(pages::add);
        }
        List<Section> found = new ArrayList<>();
        for (Path page : pages) {
            search(Page.read(page), words, found);
        }
        found.sort(Comparator.comparing(section -> -count(words, section.heading())));
        return found;
    }

    private static void search(Page page, List<String> words, List<Section> found) {
        List<Page.Stretch> headings = page.headings();
        for (int i = 0; i < headings.size(); i++) {
            int start = headings.get(i).start();
            int end = i + 1 < headings.size()
                    ? headings.get(i + 1).start()
                    : page.text().length();
            String section = page.text().substring(start, end);
            if (count(words, section) == words.size()) {
                String line = section.lines()
                        .max(Comparator.comparing(each -> count(words, each)))
                        .orElseThrow();
                found.add(new Section(page, start + section.indexOf(line), page.textOf(headings.get(i)), line));
            }
        }
    }

    private static long count(List<String> words, String text) {
        return words.stream().filter(text.toLowerCase(Locale.ROOT)::contains).count();
    }
}
