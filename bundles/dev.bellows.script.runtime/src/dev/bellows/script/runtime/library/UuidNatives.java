package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.natives.Natives;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code UUID}, which is a string, after RFC 9562. What is not well formed counts as the null one. */
final class UuidNatives {
    private static final Pattern FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final UUID NULL = new UUID(0, 0);

    private UuidNatives() {}

    static void register(Natives natives) {
        natives.constant("UUID.NULL_UUID", NULL.toString());
        Map.of("DNS", 0, "URL", 1, "OID", 2, "X500", 4)
                .forEach((name, digit) ->
                        natives.constant("UUID.NAMESPACE_" + name, "6ba7b81" + digit + "-9dad-11d1-80b4-00c04fd430c8"));
        natives.define("UUID.IsUUID", call -> FORM.matcher(call.text(0)).matches());
        natives.define("UUID.IsNull", call -> parse(call.self(String.class)).equals(NULL));
        natives.define("UUID.GetVersion", call -> parse(call.self(String.class)).version());
        Random random = new Random(natives.seed());
        natives.define("UUID.GenV4", _ -> versioned(random.nextLong(), random.nextLong(), 4));
        natives.define("UUID.GenV8", call -> {
            MessageDigest digest = sha256();
            digest.update(bytes(call.text(0)));
            ByteBuffer hash = ByteBuffer.wrap(digest.digest(call.text(1).getBytes(StandardCharsets.ISO_8859_1)));
            return versioned(hash.getLong(), hash.getLong(), 8);
        });
        natives.procedure("UUID.GetInts", call -> {
            ByteBuffer bytes = bytes(call.self(String.class));
            IntStream.range(0, 4).forEach(i -> call.set(i, bytes.getInt()));
        });
        natives.define("UUID.FromInts", call -> {
            ByteBuffer bytes = ByteBuffer.allocate(16);
            IntStream.range(0, 4).forEach(i -> bytes.putInt(call.integer(i)));
            return new UUID(bytes.getLong(0), bytes.getLong(8)).toString();
        });
    }

    private static UUID parse(String text) {
        return FORM.matcher(text).matches() ? UUID.fromString(text) : NULL;
    }

    private static ByteBuffer bytes(String text) {
        UUID id = parse(text);
        return ByteBuffer.allocate(16)
                .putLong(id.getMostSignificantBits())
                .putLong(id.getLeastSignificantBits())
                .flip();
    }

    private static String versioned(long high, long low, int version) {
        return new UUID(high & ~0xf000L | (long) version << 12, low & Long.MAX_VALUE >> 1 | Long.MIN_VALUE).toString();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
