package dev.bellows.script.index;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Reads what {@link SymbolWriter} wrote. Only a checksum tells whether the bytes are sound, so check that first. */
final class SymbolReader {
    private final byte[] bytes;
    private final List<String> strings = new ArrayList<>();
    private final List<TypeName> types = new ArrayList<>();
    private int at;

    private SymbolReader(byte[] bytes, int start) {
        this.bytes = bytes;
        this.at = start;
    }

    static List<List<FileSymbols>> read(byte[] bytes, int start) {
        SymbolReader reader = new SymbolReader(bytes, start);
        return reader.list(variants -> variants.list(SymbolReader::file));
    }

    private FileSymbols file() {
        return new FileSymbols(
                list(SymbolReader::classInfo),
                list(SymbolReader::variable),
                list(SymbolReader::function),
                list(SymbolReader::variable),
                list(SymbolReader::type),
                new FlagUse(list(SymbolReader::string), list(SymbolReader::string), list(SymbolReader::string)),
                list(SymbolReader::string),
                list(SymbolReader::string));
    }

    private ClassInfo classInfo() {
        return new ClassInfo(
                header(),
                flag(),
                list(SymbolReader::string),
                flag() ? type() : null,
                list(SymbolReader::variable),
                list(SymbolReader::function));
    }

    private VariableInfo variable() {
        return new VariableInfo(header(), type());
    }

    private FunctionInfo function() {
        return new FunctionInfo(header(), type(), list(SymbolReader::parameter), flag(), flag());
    }

    private ParameterInfo parameter() {
        return new ParameterInfo(string(), modifiers(), type(), string());
    }

    private Header header() {
        return new Header(string(), number(), number(), modifiers(), list(SymbolReader::attribute));
    }

    private AttributeInfo attribute() {
        return new AttributeInfo(string(), string());
    }

    private Modifiers modifiers() {
        int bits = number();
        return bits == 0 ? Modifiers.NONE : new Modifiers(bits);
    }

    private TypeName type() {
        int known = number();
        if (known == 0) {
            types.add(new TypeName(string(), list(SymbolReader::type), flag(), number()));
            return types.getLast();
        }
        return types.get(known - 1);
    }

    private String string() {
        int known = number();
        if (known == 0) {
            int length = number();
            strings.add(new String(bytes, at, length, StandardCharsets.UTF_8));
            at += length;
            return strings.getLast();
        }
        return strings.get(known - 1);
    }

    private <T> List<T> list(Function<SymbolReader, T> item) {
        int size = number();
        if (size == 0) {
            return List.of();
        }
        List<T> items = new ArrayList<>(Objects.checkIndex(size, bytes.length));
        for (int i = 0; i < size; i++) {
            items.add(item.apply(this));
        }
        return Collections.unmodifiableList(items);
    }

    private boolean flag() {
        return number() != 0;
    }

    private int number() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
