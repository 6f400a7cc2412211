package dev.bellows.benchmarks.editor;

import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.ide.completion.Completion;
import dev.bellows.script.ide.completion.Proposal;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Workspace;
import dev.bellows.script.tree.MemberAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** How often completion offers the member that the author wrote. Arguments: a game and its mods, joined by commas, any number of times. */
public final class OfferBenchmark {
    private static final int ACCESSES = 2000;

    private OfferBenchmark() {}

    public static void main(String[] arguments) throws ProjectException {
        List<Integer> places = new ArrayList<>();
        for (int i = 0; i < arguments.length; i += 2) {
            Workspace workspace = Sample.open(arguments[i], List.of(arguments[i + 1].split(",")));
            int share = (ACCESSES - places.size()) / ((arguments.length - i) / 2);
            List<Integer> own = new ArrayList<>();
            for (Sample sample : Sample.draw(workspace, (_, named) -> named instanceof MemberAccess, share)) {
                OpenFile file = new OpenFile(workspace, sample.file(), Map.of());
                List<String> names =
                        Completion.at(file.withText(sample.cut(file.text())), sample.offset(), 0).proposals().stream()
                                .map(Proposal::name)
                                .toList();
                own.add(names.indexOf(sample.name()));
                if (own.getLast() < 0) {
                    System.out.printf(
                            "  missed %s at %s:%d%n",
                            sample.name(),
                            sample.file(),
                            file.source().position(sample.offset()).line());
                }
            }
            report(arguments[i + 1], own);
            places.addAll(own);
        }
        report("all", places);
    }

    private static void report(String title, List<Integer> places) {
        IntToDoubleFunction within = most -> 100.0
                * places.stream().filter(place -> place >= 0 && place < most).count()
                / places.size();
        System.out.printf(
                "%s: %d accesses, offered %.2f%%, first %.1f%%, in the first ten %.1f%%%n",
                title,
                places.size(),
                within.applyAsDouble(Integer.MAX_VALUE),
                within.applyAsDouble(1),
                within.applyAsDouble(10));
    }
}
