package dev.bellows.script.index;

/** A global, a field, an enum item or a typedef: a name with a type. */
public record VariableInfo(Header header, TypeName type) {}
