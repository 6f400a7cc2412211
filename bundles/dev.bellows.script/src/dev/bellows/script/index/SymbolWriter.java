package dev.bellows.script.index;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes symbols for {@link SymbolReader}. Numbers take seven bits a byte. A string or type is written in full the
 * first time, after a zero, and from then on as its number counted from one.
 */
public final class SymbolWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<String, Integer> strings = new HashMap<>();
    private final Map<TypeName, Integer> types = new HashMap<>();
    private final boolean withPlaces;

    private SymbolWriter(boolean withPlaces) {
        this.withPlaces = withPlaces;
    }

    static byte[] write(List<List<FileSymbols>> files) {
        SymbolWriter writer = new SymbolWriter(true);
        writer.list(files, variants -> writer.list(variants, writer::file));
        return writer.out.toByteArray();
    }

    /** Whether two versions of a file look the same to all other files, wherever in them their declarations lie. */
    public static boolean declareTheSame(FileSymbols one, FileSymbols other) {
        return Arrays.equals(shape(one), shape(other));
    }

    private static byte[] shape(FileSymbols file) {
        SymbolWriter writer = new SymbolWriter(false);
        writer.file(file);
        return writer.out.toByteArray();
    }

    private void file(FileSymbols file) {
        list(file.classes(), this::classInfo);
        list(file.typedefs(), this::variable);
        list(file.functions(), this::function);
        list(file.variables(), this::variable);
        list(file.instances(), this::type);
        list(file.flags().set(), this::string);
        list(file.flags().unset(), this::string);
        list(file.flags().defined(), this::string);
        list(file.includes(), this::string);
        list(file.doubtfulNames(), this::string);
    }

    private void classInfo(ClassInfo info) {
        header(info.header());
        flag(info.isEnum());
        list(info.typeParameters(), this::string);
        TypeName base = info.base();
        flag(base != null);
        if (base != null) {
            type(base);
        }
        list(info.fields(), this::variable);
        list(info.methods(), this::function);
    }

    private void variable(VariableInfo info) {
        header(info.header());
        type(info.type());
    }

    private void function(FunctionInfo info) {
        header(info.header());
        type(info.result());
        list(info.parameters(), this::parameter);
        flag(info.hasBody());
        flag(info.acts());
    }

    private void parameter(ParameterInfo info) {
        string(info.name());
        number(info.modifiers().bits());
        type(info.type());
        string(info.initial());
    }

    private void header(Header header) {
        string(header.name());
        if (withPlaces) {
            number(header.offset());
            number(header.line());
        }
        number(header.modifiers().bits());
        list(header.attributes(), this::attribute);
    }

    private void attribute(AttributeInfo attribute) {
        string(attribute.name());
        string(attribute.subject());
    }

    private void type(TypeName type) {
        int known = types.getOrDefault(type, 0);
        number(known);
        if (known == 0) {
            string(type.name());
            list(type.arguments(), this::type);
            flag(type.strong());
            number(type.dimensions());
            types.put(type, types.size() + 1);
        }
    }

    private void string(String text) {
        int known = strings.getOrDefault(text, 0);
        number(known);
        if (known == 0) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            number(bytes.length);
            out.writeBytes(bytes);
            strings.put(text, strings.size() + 1);
        }
    }

    private <T> void list(List<T> items, Consumer<T> item) {
        number(items.size());
        items.forEach(item);
    }

    private void flag(boolean value) {
        number(value ? 1 : 0);
    }

    private void number(int value) {
        int rest = value;
        while (rest >>> 7 != 0) {
            out.write(rest & 0x7f | 0x80);
            rest >>>= 7;
        }
        out.write(rest);
    }
}
