package dev.bellows.resource.archive;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;

/** Writes the games' archives for tests. Texts of more than 20 characters are compressed. */
public final class Packer {
    private static final int SHORT = 20;
    private static final int FIRST_PAYLOAD = 56;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Packer bytes(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    public Packer u8(int... values) {
        Arrays.stream(values).forEach(out::write);
        return this;
    }

    public Packer u32(int... values) {
        Arrays.stream(values).forEach(value -> u8(value, value >> 8, value >> 16, value >> 24));
        return this;
    }

    public Packer terminated(String... texts) {
        Arrays.stream(texts).forEach(text -> bytes(utf8(text)).u8(0));
        return this;
    }

    public byte[] done() {
        return out.toByteArray();
    }

    private Packer chunk(String tag, Packer body) {
        return bytes(utf8(tag))
                .bytes(ByteBuffer.allocate(4).putInt(body.out.size()).array())
                .bytes(body.done());
    }

    public static byte[] pak(Map<String, String> files) {
        Packer data = new Packer();
        Packer directory = new Packer();
        directory.folder("", files, data);
        Packer form = new Packer()
                .bytes(utf8("PAC1"))
                .chunk("HEAD", new Packer().u32(0x10003).bytes(new byte[24]))
                .chunk("DATA", data)
                .chunk("FILE", directory);
        return new Packer().chunk("FORM", form).done();
    }

    private void folder(String name, Map<String, String> files, Packer data) {
        Map<String, Map<String, String>> children = new TreeMap<>();
        files.forEach((path, text) -> {
            String[] parts = path.split("/", 2);
            children.computeIfAbsent(parts[0], _ -> new TreeMap<>()).put(parts.length == 1 ? "" : parts[1], text);
        });
        u8(0, utf8(name).length).bytes(utf8(name)).u32(children.size());
        children.forEach((child, content) -> {
            if (content.containsKey("")) {
                file(child, utf8(content.get("")), data);
            } else {
                folder(child, content, data);
            }
        });
    }

    private void file(String name, byte[] content, Packer data) {
        boolean compressed = content.length > SHORT;
        byte[] stored = compressed ? deflate(content) : content;
        u8(1, utf8(name).length).bytes(utf8(name)).u32(FIRST_PAYLOAD + data.out.size(), stored.length, content.length);
        bytes(new byte[6]).u8(compressed ? 1 : 0, compressed ? 6 : 0).u32(0);
        data.bytes(stored);
    }

    private static byte[] deflate(byte[] content) {
        try (Deflater deflater = new Deflater()) {
            deflater.setInput(content);
            deflater.finish();
            byte[] buffer = new byte[content.length + 64];
            return Arrays.copyOf(buffer, deflater.deflate(buffer));
        }
    }

    public static byte[] pbo(String prefix, Map<String, String> files) {
        Packer header = new Packer().terminated("").u32(0x56657273, 0, 0, 0, 0).terminated("prefix", prefix, "");
        Packer data = new Packer();
        new TreeMap<>(files).forEach((path, text) -> {
            byte[] content = utf8(text);
            boolean compressed = content.length > SHORT;
            byte[] stored = compressed ? literalsOnly(content) : content;
            header.terminated(path.replace('/', '\\'));
            header.u32(compressed ? 0x43707273 : 0, compressed ? content.length : 0, 0, 0, stored.length);
            data.bytes(stored);
        });
        return header.terminated("").u32(0, 0, 0, 0, 0).bytes(data.done()).done();
    }

    private static byte[] literalsOnly(byte[] content) {
        Packer stream = new Packer();
        int sum = 0;
        for (int i = 0; i < content.length; i++) {
            if (i % 8 == 0) {
                stream.u8(0xFF);
            }
            stream.u8(content[i]);
            sum += content[i] & 0xFF;
        }
        return stream.u32(sum).done();
    }

    /** A resource database of version 6 or 7 with one name, as the game's have. */
    public static byte[] rdb(int version, Map<String, Integer> guids) {
        Packer body = new Packer()
                .bytes(utf8("RDBC"))
                .u32(version, 0, 0, 1, 5)
                .terminated("name")
                .u32(guids.size());
        new TreeMap<>(guids).forEach((path, guid) -> {
            body.u32(utf8(path).length + 1).terminated(path).u8(6, 0).u32(0, guid, 0);
            body.bytes(new byte[version == 7 ? 8 : 16]);
        });
        return new Packer().chunk("FORM", body).done();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
