package dev.bellows.script.index;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One declaration of a class or enum, original or modded. The items of an enum are its constant fields. */
public record ClassInfo(
        Header header,
        boolean isEnum,
        List<String> typeParameters,
        @Nullable TypeName base,
        List<VariableInfo> fields,
        List<FunctionInfo> methods) {}
