package dev.bellows.json.rules;

import dev.bellows.json.classes.OwnCalls;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Node;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** Runs the rules for scripts that load and save JSON. All are warnings, since the games compile such scripts. */
public final class JsonRules {
    private JsonRules() {}

    public static void run(TypedScript script) {
        List<Struct> structs = Struct.allIn(script);
        for (Struct struct : structs) {
            RegistersNothing.check(struct);
            UnregisteredField.check(struct);
            NestedClass.check(struct);
            ConstructorParameters.check(struct);
        }
        for (Node node : script.parsed().nodes()) {
            if (node instanceof Call call) {
                switch (OwnCalls.nameOf(call)) {
                    case "RegV", "UnregV" -> UnknownField.check(call, script);
                    case "SaveToFile", "AsString" -> NotPacked.check(call, script);
                    case "Read", "ReadValue", "ReadDefault", "ReadValueDefault" ->
                        ConstructorParameters.check(call, script);
                    default -> {}
                }
            }
        }
    }
}
