package dev.bellows.resource.archive;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import dev.bellows.resource.text.Guid;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code resourceDatabase.rdb}, versions 5 to 7: the only record of a packed addon's GUIDs. */
public final class ResourceDatabase {
    /** The name of the file, beside an addon's project file. */
    public static final String FILE_NAME = "resourceDatabase.rdb";

    private static final int HEADER = 24;
    private static final int FOLDER = 1;
    private static final int HAS_META = 2;
    private static final int ON_DISK = 4;
    private static final int DATE_AND_SIZE = 8;

    /** A file with its GUID. */
    public record Item(Guid guid, String path) {}

    private ResourceDatabase() {}

    /** The files that have a GUID, in the order of the database. */
    public static List<Item> read(byte[] bytes) throws UnreadableFileException {
        String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
        if (bytes.length >= HEADER && !(start.startsWith("FORM") && start.endsWith("RDBC"))) {
            throw refusal("this is not a resource database: it has no RDBC header");
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            int version = in.getInt(12);
            if (version < 5 || version > 7) {
                throw refusal("this resource database has version " + version + ", and Bellows reads 5 to 7");
            }
            skip(in, HEADER);
            for (int names = version == 5 ? 0 : in.getInt(); names > 0; names--) {
                string(in);
            }
            List<Item> items = items(in, version);
            if (in.hasRemaining()) {
                throw damaged();
            }
            return items;
        } catch (BufferUnderflowException | IndexOutOfBoundsException overrun) {
            throw damaged();
        }
    }

    private static List<Item> items(ByteBuffer in, int version) {
        List<Item> items = new ArrayList<>();
        for (long left = Integer.toUnsignedLong(in.getInt()); left > 0; left--) {
            String path = string(in);
            int flags = in.getShort();
            skip(in, version == 5 ? 0 : Integer.BYTES);
            long guid = in.getLong();
            skip(in, version < 7 && (flags & ON_DISK) != 0 ? DATE_AND_SIZE : 0);
            skip(in, (flags & HAS_META) != 0 ? DATE_AND_SIZE : 0);
            if (guid != 0 && (flags & (FOLDER | HAS_META)) != FOLDER) {
                items.add(new Item(new Guid(guid), path));
            }
        }
        return items;
    }

    private static String string(ByteBuffer in) {
        int length = in.getInt();
        int start = in.position();
        skip(in, length);
        return new String(in.array(), start, Math.max(0, length - 1), StandardCharsets.UTF_8);
    }

    private static void skip(ByteBuffer in, int count) {
        if (count < 0 || count > in.remaining()) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + count);
    }

    private static UnreadableFileException refusal(String message) {
        return new UnreadableFileException(Reason.DAMAGED, message);
    }

    private static UnreadableFileException damaged() {
        return refusal("the resource database is truncated or damaged; download it again, or let Workbench rebuild it");
    }
}
