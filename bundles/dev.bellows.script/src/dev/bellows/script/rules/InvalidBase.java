package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.TypedScript;

/** An enum whose base is neither an enum nor an int. */
final class InvalidBase implements Rule<EnumDeclaration> {
    static final String ID = "invalid-base";

    @Override
    public Class<EnumDeclaration> subject() {
        return EnumDeclaration.class;
    }

    @Override
    public void check(EnumDeclaration declaration, TypedScript script) {
        TypeReference base = declaration.getBase();
        Category category = base == null ? Category.INT : script.typeOf(base).category();
        if (base != null && category != Category.INT && category != Category.OPEN) {
            script.findings()
                    .error(base, ID, "the base of an enum must be an enum, and " + script.typeOf(base) + " is none");
        }
    }
}
