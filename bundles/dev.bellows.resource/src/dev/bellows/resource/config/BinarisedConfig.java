package dev.bellows.resource.config;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import dev.bellows.resource.config.ConfigClass.Value;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the binarised form of a config, in which each class points to its body elsewhere in the file. */
final class BinarisedConfig {
    private static final byte[] MAGIC = {0, 'r', 'a', 'P'};
    private static final int ROOT_AT = 16;

    private static final int CLASS = 0;
    private static final int SCALAR = 1;
    private static final int ARRAY = 2;
    private static final int DECLARATION = 3;
    private static final int DELETION = 4;
    private static final int APPENDED_ARRAY = 5;

    private static final int STRING = 0;
    private static final int FLOAT = 1;
    private static final int INT = 2;
    private static final int NESTED_ARRAY = 3;
    private static final int VARIABLE = 4;
    private static final int LONG = 6;

    private final ByteBuffer in;

    /** No byte of a sound file is read twice, so this ends the reading of bodies that point at each other. */
    private long unread;

    private BinarisedConfig(byte[] bytes) {
        in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        unread = bytes.length;
    }

    static boolean isBinarised(byte[] bytes) {
        return FileBytes.startsWith(bytes, MAGIC);
    }

    static ConfigClass read(byte[] bytes) throws UnreadableFileException {
        ConfigClass root = new ConfigClass("");
        try {
            new BinarisedConfig(bytes).body(root, ROOT_AT, 0);
        } catch (BufferUnderflowException overrun) {
            throw damaged();
        }
        return root;
    }

    private void body(ConfigClass target, int offset, int depth) throws UnreadableFileException {
        if (depth > Limits.NESTING || offset < ROOT_AT || offset > in.limit()) {
            throw damaged();
        }
        int resume = in.position();
        in.position(offset);
        string();
        for (int left = count(); left > 0; left--) {
            member(target, depth);
        }
        in.position(resume);
    }

    private void member(ConfigClass target, int depth) throws UnreadableFileException {
        switch (nextByte()) {
            case CLASS -> body(target.define(string()), in.getInt(), depth + 1);
            case SCALAR -> {
                int type = nextByte();
                target.set(string(), List.of(scalar(type)));
            }
            case ARRAY -> target.set(string(), array(depth));
            case DECLARATION, DELETION -> string();
            case APPENDED_ARRAY -> {
                in.getInt();
                String name = string();
                target.append(name, array(depth));
            }
            default -> throw damaged();
        }
    }

    private List<Value> array(int depth) throws UnreadableFileException {
        if (depth > Limits.NESTING) {
            throw damaged();
        }
        List<Value> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            int type = nextByte();
            items.addAll(type == NESTED_ARRAY ? array(depth + 1) : List.of(scalar(type)));
        }
        return items;
    }

    private Value scalar(int type) throws UnreadableFileException {
        String text = switch (type) {
            case STRING, VARIABLE -> string();
            case FLOAT -> Float.toString(in.getFloat());
            case INT -> Integer.toString(in.getInt());
            case LONG -> Long.toString(in.getLong());
            default -> throw damaged();
        };
        return new Value(text, 0);
    }

    /** Seven bits a byte, lowest first; the top bit says that more follow. */
    private int count() throws UnreadableFileException {
        int count = 0;
        for (int shift = 0; shift < 28; shift += 7) {
            int next = nextByte();
            count |= (next & 0x7F) << shift;
            if (next < 0x80) {
                return count;
            }
        }
        throw damaged();
    }

    private String string() throws UnreadableFileException {
        int start = in.position();
        int length = 0;
        while (nextByte() != 0) {
            length++;
        }
        return new String(in.array(), start, length, StandardCharsets.UTF_8);
    }

    private int nextByte() throws UnreadableFileException {
        if (--unread < 0) {
            throw damaged();
        }
        return Byte.toUnsignedInt(in.get());
    }

    private static UnreadableFileException damaged() {
        return new UnreadableFileException(Reason.DAMAGED, "the binarised config is truncated or damaged");
    }
}
