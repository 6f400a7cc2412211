package dev.bellows.benchmarks.scripts;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.archive.Pak;
import dev.bellows.resource.archive.Pbo;
import dev.bellows.resource.archive.ResourceDatabase;
import dev.bellows.resource.config.Config;
import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.IndexCache;
import dev.bellows.script.index.Indexer;
import dev.bellows.script.rules.Rules;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.Kind;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.syntax.Token;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.TypedScript;
import dev.bellows.script.view.ScriptView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The readers under fuzzing, each with what must hold of whatever it does not refuse. */
enum FuzzedReader {
    SCRIPT("c") {
        /** Without a syntax problem, every name of the text is in the tree. */
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            SourceText source = decoded(mangled);
            String text = source.text();
            Dialect dialect = Dialect.values()[mangled.length % 2];
            ScannedScript scanned = new ScriptParser(dialect).scan(text, Set.of());
            ParsedScript parsed = scanned.parsed();
            ScriptView.of(text, scanned);
            Unit unit = new Unit(
                    "a.c",
                    "mod",
                    new Unit.Module("game", 2),
                    Unit.Origin.CHECKED,
                    true,
                    Indexer.index(parsed, text, Set.of()));
            TypedScript script = TypedScript.of(new Program(dialect, List.of(unit)), unit, parsed, text);
            Rules.run(script);
            requireWithin(script.findings().all().stream().map(Finding::problem).toList(), source);
            Set<Integer> names = new HashSet<>();
            for (Node node : parsed.nodes()) {
                if (node instanceof Named named) {
                    names.add(named.getNameOffset() + named.getName().length());
                }
            }
            for (Token token : parsed.problems().isEmpty() ? scanned.scanned() : List.<Token>of()) {
                require(
                        token.kind() != Kind.ID || token.text().equals("void") || names.contains(token.end()),
                        "a name is lost");
            }
            return parsed.problems().isEmpty();
        }
    },
    ENFUSION_TEXT("et", "conf", "layer", "layout", "meta", "acp", "gproj") {
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            ResourceDocument document = ResourceDocument.parse(decoded(mangled));
            require(Arrays.equals(mangled, document.write().toBytes()), "it is not written back as it was");
            requireWithin(document.problems(), document.source());
            boolean closed = document.top().descendants().stream()
                    .filter(Entry::hasBlock)
                    .allMatch(entry -> entry.body().close().isPresent());
            require(closed || !document.problems().isEmpty(), "an open block goes unnoticed");
            return document.problems().isEmpty();
        }
    },
    TEXT_CONFIG("cpp", "hpp") {
        /** It includes itself wherever it includes anything. */
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            SourceText source = decoded(mangled);
            List<Problem> problems =
                    Config.parse(source, _ -> Optional.of(source.text())).problems();
            requireWithin(problems, source);
            return problems.isEmpty();
        }
    },
    BINARISED_CONFIG("pbo") {
        @Override
        boolean takes(ResourceFile file) {
            return super.takes(file) && configIn(file).isPresent();
        }

        @Override
        byte[] original(ResourceFile file, Path scratch) throws IOException {
            return configIn(file).orElseThrow().bytes();
        }

        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            return Config.read(stored(mangled, scratch), _ -> Optional.empty())
                    .problems()
                    .isEmpty();
        }
    },
    PAK("pak") {
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            int count = ResourceFolder.of(Pak.open(stored(original, scratch)))
                    .allFiles()
                    .size();
            return readsAll(Pak.open(stored(mangled, scratch)), count);
        }
    },
    PBO("pbo") {
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            int count = ResourceFolder.of(Pbo.open(stored(original, scratch)).root())
                    .allFiles()
                    .size();
            return readsAll(Pbo.open(stored(mangled, scratch)).root(), count);
        }
    },
    RDB("rdb") {
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            requireCount(
                    ResourceDatabase.read(mangled).size(),
                    ResourceDatabase.read(original).size());
            return true;
        }
    },
    WAV("wav") {
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            return FuzzedAudio.decodes(original, mangled);
        }
    },
    /** Real ones are music, and large. */
    SND("snd") {
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            return FuzzedAudio.decodes(original, mangled);
        }
    },
    AUDIO_GRAPH("acp", "sig", "afm") {
        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            return FuzzedAudio.drawsAndPlays(decoded(mangled));
        }
    },
    INDEX_CACHE("c") {
        /** The entry for one script, which must also read back as it was. */
        @Override
        byte[] original(ResourceFile file, Path scratch) throws IOException {
            String text = file.text().text();
            List<List<FileSymbols>> symbols = List.of(
                    List.of(Indexer.index(new ScriptParser(Dialect.REFORGER).parse(text, Set.of()), text, Set.of())));
            IndexCache cache = new IndexCache(scratch.resolve("cache"));
            require(
                    cache.store("mod", "1", symbols) && cache.load("mod", "1").equals(Optional.of(symbols)),
                    "it reads back otherwise");
            return Files.readAllBytes(cacheEntry(scratch));
        }

        @Override
        boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException {
            Files.write(cacheEntry(scratch), mangled);
            boolean loaded =
                    new IndexCache(scratch.resolve("cache")).load("mod", "1").isPresent();
            require(loaded == Arrays.equals(original, mangled), "damage goes unnoticed");
            return loaded;
        }
    };

    /** Damage to a name, which no format here can notice, may make two entries one or take a GUID away. */
    private static final int MOST_MERGED = 4;

    private final Set<String> extensions;

    FuzzedReader(String... extensions) {
        this.extensions = Set.of(extensions);
    }

    boolean takes(ResourceFile file) {
        return extensions.contains(file.extension());
    }

    byte[] original(ResourceFile file, Path scratch) throws IOException {
        return file.bytes();
    }

    /** Whether the input passed for sound. Anything thrown is a fault of the reader. */
    boolean accepts(byte[] original, byte[] mangled, Path scratch) throws IOException {
        try {
            return read(original, mangled, scratch);
        } catch (UnreadableFileException refusal) {
            return false;
        }
    }

    abstract boolean read(byte[] original, byte[] mangled, Path scratch) throws IOException;

    private static SourceText decoded(byte[] bytes) throws IOException {
        SourceText source = SourceText.decode(bytes);
        require(Arrays.equals(bytes, source.toBytes()), "it is not encoded as it was");
        return source;
    }

    private static ResourceFile stored(byte[] bytes, Path scratch) throws IOException {
        return ResourceFile.onDisk(Files.write(scratch.resolve("input"), bytes));
    }

    private static Path cacheEntry(Path scratch) {
        return ResourceFolder.onDisk(scratch.resolve("cache"))
                .files()
                .getFirst()
                .location();
    }

    private static Optional<ResourceFile> configIn(ResourceFile archive) {
        try {
            return ResourceFolder.of(Pbo.open(archive).root())
                    .file("config.bin")
                    .filter(config -> config.size() < 1 << 18);
        } catch (UnreadableFileException refusal) {
            return Optional.empty();
        }
    }

    private static boolean readsAll(FolderSource archive, int count) throws UnreadableFileException {
        List<ResourceFile> files = ResourceFolder.of(archive).allFiles();
        requireCount(files.size(), count);
        for (ResourceFile file : files) {
            file.location();
            require(file.bytes().length == file.size(), "an entry has another size than it states");
        }
        return true;
    }

    private static void requireCount(int found, int original) {
        require(found >= original - MOST_MERGED, "entries are lost unnoticed");
    }

    private static void requireWithin(List<Problem> problems, SourceText source) {
        for (Problem problem : problems) {
            require(
                    problem.offset() >= 0
                            && problem.length() >= 0
                            && problem.offset() + problem.length()
                                    <= source.text().length() + 1,
                    "a problem lies outside the text");
        }
        problems.stream()
                .map(problem -> source.locate(Path.of("input"), problem))
                .toList();
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException(fault);
        }
    }
}
