package dev.bellows.script.ide.completion;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.ide.model.Glyph;

/** The common shapes of code. */
final class Templates {
    private static final String BLOCK = "\n{\n\t$0\n}";

    private Templates() {}

    static void statements(Ranking ranking) {
        add(ranking, "if", "a condition", "if (${condition})" + BLOCK);
        add(ranking, "ifelse", "a condition with two branches", "if (${condition})" + BLOCK + "\nelse\n{\n}");
        add(ranking, "for", "a counting loop", "for (int ${i} = 0; ${i} < ${count}; ${i}++)" + BLOCK);
        add(ranking, "foreach", "a loop over elements", "foreach (${auto} ${item} : ${items})" + BLOCK);
        add(
                ranking,
                "foreach",
                "a loop over keys and elements",
                "foreach (${int} ${key}, ${auto} ${item} : ${items})" + BLOCK);
        add(ranking, "while", "a loop", "while (${condition})" + BLOCK);
        add(
                ranking,
                "switch",
                "a choice by value",
                "switch (${value})\n{\n\tcase ${choice}:\n\t{\n\t\t$0\n\t\tbreak;\n\t}\n}");
        add(
                ranking,
                "cast",
                "a checked cast",
                "${Type} ${name} = ${Type}.Cast(${value});\nif (!${name})\n\treturn;\n$0");
        add(
                ranking,
                "findcomponent",
                "a component of an entity",
                "${Type} ${name} = ${Type}.Cast(${owner}.FindComponent(${Type}));");
    }

    static void members(Ranking ranking, String className, Dialect dialect) {
        add(ranking, "constructor", "of this class", "void " + className + "()" + BLOCK);
        add(ranking, "destructor", "of this class", "void ~" + className + "()" + BLOCK);
        add(ranking, "method", "a new method", "${void} ${Name}()" + BLOCK);
        if (dialect == Dialect.REFORGER) {
            add(
                    ranking,
                    "attribute",
                    "a field that prefabs can set",
                    "[Attribute(defvalue: \"${0}\", desc: \"${What it is for}\")]\nprotected ${float} ${m_fValue};");
            add(
                    ranking,
                    "rpc",
                    "a remote call",
                    "[RplRpc(RplChannel.Reliable, RplRcver.${Server})]\nprotected void ${RpcAsk_Name}()" + BLOCK);
        }
    }

    static void declarations(Ranking ranking, Dialect dialect) {
        add(ranking, "class", "a new class", "class ${Name}" + BLOCK);
        add(ranking, "modded", "a layer on a class", "modded class ${Name}" + BLOCK);
        add(ranking, "enum", "a new enum", "enum ${Name}" + BLOCK);
        if (dialect == Dialect.REFORGER) {
            add(
                    ranking,
                    "component",
                    "a component and its companion class",
                    "class ${Name}Class : ScriptComponentClass\n{\n}\n\nclass ${Name} : ScriptComponent" + BLOCK);
        }
    }

    private static void add(Ranking ranking, String name, String purpose, String template) {
        int cost = ranking.typed().isEmpty() ? SymbolProposals.GLOBAL : SymbolProposals.MEMBER + 6;
        ranking.add(name, cost, () -> Proposal.of(name, " - " + purpose, Glyph.TEMPLATE, Snippet.of(template)));
    }
}
