package dev.bellows.script.runtime.library;

import dev.bellows.core.io.FileFailure;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Files, all within the scratch folder. What the games answer with false or null does so here too. */
final class FileNatives {
    /** A native on an open file. */
    private interface Access {
        @Nullable
        Object on(OpenFile file, NativeCall call) throws IOException;
    }

    /** A change of the folder. */
    private interface Change {
        void make(NativeCall call) throws IOException;
    }

    private final Natives natives;
    private final Set<OpenFile> open = new HashSet<>();

    FileNatives(Natives natives) {
        this.natives = natives;
        natives.atEnd(() -> List.copyOf(open).forEach(OpenFile::close));
    }

    static void register(Natives natives) {
        FileNatives files = new FileNatives(natives);
        files.folder("FileIO.");
        natives.define("FileIO.FileExists", call -> Files.exists(files.path(call, 0)));
        ListingNatives.register(natives);
        natives.procedure("ParseHandle.EndParse", call -> opened(call.self()).ifPresent(OpenFile::close));
        files.access("ParseHandle.ParseLine", (file, call) -> {
            List<String> words = Tokens.words(file.line(call.integer(0)));
            call.array(1).replaceAll(words);
            return words.size();
        });
        natives.procedure("FileHandle.Close", call -> opened(call.self()).ifPresent(OpenFile::close));
        natives.define("FileHandle.IsOpen", call -> opened(call.self()).isPresent());
        files.access("FileHandle.IsEOF", (file, _) -> file.position() >= file.length());
        files.access("FileHandle.GetPos", (file, _) -> file.position());
        files.access("FileHandle.GetLength", (file, _) -> file.length());
        files.access("FileHandle.Seek", (file, call) -> {
            file.seek(call.integer(0));
            return null;
        });
        files.access("FileHandle.Write", (file, call) -> file.write(call.value(0), call.integer(1)));
        files.access("FileHandle.WriteLine", (file, call) -> file.write(call.text(0) + "\r\n", -1));
        files.access("FileHandle.ReadLine", (file, call) -> readLine(file, call, 0));
        files.access("FileHandle.Read", (file, call) -> {
            Kind kind = call.argumentType(0).kind();
            byte[] bytes = file.read(width(kind, call.integer(1)));
            call.set(0, Tape.decode(bytes, kind));
            return bytes.length;
        });
        files.access("FileHandle.ReadArray", FileNatives::readArray);
        files.access("FileHandle.WriteArray", (file, call) -> {
            int count = 0;
            for (int i = 0; i < call.array(0).size() && (i < call.integer(2) || call.integer(2) < 0); i++) {
                count += file.write(call.array(0).get(i), call.integer(1));
            }
            return count;
        });
    }

    static void registerDayZ(Natives natives) {
        FileNatives files = new FileNatives(natives);
        files.folder("");
        natives.procedure("CloseFile", call -> opened(call.value(0)).ifPresent(OpenFile::close));
        ListingNatives.registerDayZ(natives);
        natives.procedure("EndParse", call -> opened(call.value(0)).ifPresent(OpenFile::close));
        files.access("ParseLine", (file, call) -> Tokens.fill(file.line(call.integer(1)), call.array(2)));
        files.access("FPrint", (file, call) -> file.write(call.text(1), -1));
        files.access("FPrintln", (file, call) -> file.write(call.text(1) + "\r\n", -1));
        files.access("ReadFile", FileNatives::readRaw);
        files.access("FGets", (file, call) -> readLine(file, call, 1));
    }

    private void folder(String owner) {
        natives.define(owner + "OpenFile", call -> handle(call, call.item(1)));
        natives.define(owner + "BeginParse", call -> handle(call, "READ"));
        natives.define(owner + "FileExist", call -> Files.exists(path(call, 0)));
        change(owner + "MakeDirectory", call -> Files.createDirectories(path(call, 0)));
        change(owner + "DeleteFile", call -> Files.delete(path(call, 0)));
        change(
                owner + "CopyFile",
                call -> Files.copy(path(call, 0), path(call, 1), StandardCopyOption.REPLACE_EXISTING));
    }

    private Path path(NativeCall call, int index) {
        return natives.scratch().resolve(call.text(index));
    }

    private void change(String name, Change change) {
        natives.define(name, call -> {
            try {
                change.make(call);
                return true;
            } catch (IOException _) {
                return false;
            }
        });
    }

    private static Optional<OpenFile> opened(@Nullable Object handle) {
        return handle instanceof Instance object && object.peer() instanceof OpenFile file && file.isOpen()
                ? Optional.of(file)
                : Optional.empty();
    }

    private void access(String name, Access access) {
        natives.define(name, call -> {
            OpenFile file = opened(call.routine().needsObject() ? call.self() : call.value(0))
                    .orElseThrow(() -> new ScriptError("the file is not open"));
            try {
                return access.on(file, call);
            } catch (IOException e) {
                throw new ScriptError("the file cannot be used like this: " + FileFailure.describe(e));
            }
        });
    }

    private @Nullable Object handle(NativeCall call, String mode) {
        OpenFile file = open(call, mode);
        if (file == null) {
            return null;
        }
        Instance handle = call.machine().blank(call.routine().result());
        handle.peer(OpenFile.class, () -> file);
        return handle;
    }

    /** The file that the first argument names, or null if it cannot be opened. */
    @Nullable
    OpenFile open(NativeCall call, String mode) {
        try {
            return new OpenFile(path(call, 0), !mode.equals("READ"), mode.equals("APPEND"), open);
        } catch (IOException _) {
            return null;
        }
    }

    private static int readLine(OpenFile file, NativeCall call, int output) throws IOException {
        String line = file.readLine();
        call.set(output, line);
        return line == null ? -1 : line.length();
    }

    /** Into a string, or into a static array of numbers. */
    private static int readRaw(OpenFile file, NativeCall call) throws IOException {
        byte[] bytes = file.read(call.integer(2));
        if (call.value(1) instanceof ArrayInstance array
                && array.type().element().kind().isNumber()) {
            for (int at = 0; at < bytes.length; at += 4) {
                // As bits, since scripts also take bytes from an array of bools.
                array.setBits(at / 4, Tape.word(Arrays.copyOfRange(bytes, at, at + 4)));
            }
        } else {
            call.set(1, Tape.decode(bytes, call.argumentType(1).kind()));
        }
        return bytes.length;
    }

    private static int width(Kind kind, int wanted) {
        if (kind == Kind.FLOAT) {
            return 4;
        }
        return kind.isNumber() ? Math.clamp(wanted, 0, 4) : wanted;
    }

    private static int readArray(OpenFile file, NativeCall call) throws IOException {
        ArrayInstance array = call.array(0);
        Kind kind = array.type().element().kind();
        if (!kind.isNumber()) {
            throw new ScriptError("only arrays of numbers can be read from a file");
        }
        int start = file.position();
        array.resize(0);
        while (array.size() < call.integer(2) && file.position() < file.length()) {
            array.add(Tape.decode(file.read(Math.max(1, width(kind, call.integer(1)))), kind));
        }
        return file.position() - start;
    }
}
