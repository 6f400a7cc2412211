package dev.bellows.script.ide.model;

import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Modifier;

/** What a listed thing is, which decides its icon. */
public enum Glyph {
    CLASS,
    ENUM,
    TYPEDEF,
    METHOD,
    HIDDEN_METHOD,
    FIELD,
    HIDDEN_FIELD,
    CONSTANT,
    LOCAL,
    KEYWORD,
    TEMPLATE,
    FILE;

    public static Glyph of(Symbol symbol) {
        boolean hidden = symbol.has(Modifier.PRIVATE) || symbol.has(Modifier.PROTECTED);
        return switch (symbol) {
            case ClassSymbol type -> type.isEnum() ? ENUM : CLASS;
            case AliasSymbol _ -> TYPEDEF;
            case FunctionSymbol _ -> hidden ? HIDDEN_METHOD : METHOD;
            case VariableSymbol variable when variable.isLocal() -> LOCAL;
            case VariableSymbol variable -> variable.has(Modifier.CONST) ? CONSTANT : hidden ? HIDDEN_FIELD : FIELD;
        };
    }
}
