package dev.bellows.script.symbols;

import java.util.List;

/** The symbols of one file, each list in the order of the text. */
public record Declared(
        List<ClassLayer> classes,
        List<AliasSymbol> typedefs,
        List<FunctionSymbol> functions,
        List<VariableSymbol> variables) {}
