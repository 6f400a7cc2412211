package dev.bellows.json.generate;

import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.syntax.JsonScalar;

/** Writes drafts as Enforce Script, in the games' own layout. */
record ClassWriter(Flavour flavour) {
    private static final String CONTEXT_FILE = """
            //! Reads and writes {Data} as JSON.
            class {File}
            {
            	//! Keys that the file lacks keep the values that data has.
            	static bool Load(string path, notnull {Data} data)
            	{
            		{Load} context = new {Load}(false);
            		return context.LoadFromFile(path) && context.ReadValue("", data);
            	}

            	static bool Parse(string json, notnull {Data} data)
            	{
            		{Load} context = new {Load}(false);
            		return context.{FromString}(json) && context.ReadValue("", data);
            	}

            	static bool Save(string path, notnull {Data} data)
            	{
            		{Save} context = new {Save}(false);
            		return context.WriteValue("", data) && context.SaveToFile(path);
            	}

            	static string ToJson(notnull {Data} data)
            	{
            		{Save} context = new {Save}(false);
            		context.WriteValue("", data);
            		return context.{ToString}();
            	}
            }
            """;

    String write(ClassDraft draft) {
        boolean isStruct = flavour == Flavour.STRUCT;
        StringBuilder text =
                new StringBuilder("class " + draft.name() + (isStruct ? " : " + Lineage.STRUCT : "") + "\n{\n");
        draft.fields().forEach(field -> text.append("\t" + field.type().held() + " " + field.name() + ";\n"));
        draft.omissions().forEach(omission -> text.append("\t// Left out: " + omission + ".\n"));
        if (isStruct && !draft.fields().isEmpty()) {
            text.append("\n\tvoid " + draft.name() + "()\n\t{\n");
            draft.fields().forEach(field -> text.append("\t\tRegV(\"" + field.name() + "\");\n"));
            text.append("\t}\n");
        }
        if (draft.renamesKeys()) {
            text.append(ownCode(draft, JsonClass.CUSTOM_SAVE, "SaveContext", "WriteValue"));
            text.append(ownCode(draft, JsonClass.CUSTOM_LOAD, "LoadContext", "ReadValue"));
        }
        return text.append("}\n").toString();
    }

    private String ownCode(ClassDraft draft, String method, String contextClass, String call) {
        String context = Names.free(
                "context",
                name -> draft.fields().stream().anyMatch(field -> field.name().equals(name)));
        String type = (flavour == Flavour.CONTEXT_1_6 ? "BaseSerialization" : "") + contextClass;
        StringBuilder text = new StringBuilder("\n\tbool " + method + "(" + type + " " + context + ")\n\t{\n");
        for (ClassDraft.Field field : draft.fields()) {
            text.append(
                    "\t\t" + context + "." + call + "(" + JsonScalar.quote(field.key()) + ", " + field.name() + ");\n");
        }
        return text.append("\t\treturn true;\n\t}\n").toString();
    }

    /** The comment above the type of the whole sample. */
    String usage(String name, String fileClass) {
        return switch (flavour) {
            case STRUCT -> "//! Load it with LoadFromFile or ExpandFromRAW, and save it with PackToFile.\n";
            case DAYZ -> "//! Load it with JsonFileLoader<" + name + ">.LoadFile, and save it with SaveFile.\n";
            case CONTEXT_1_6, CONTEXT_1_7 -> "//! Load and save it with " + fileClass + ".\n";
        };
    }

    /** The contexts are made with {@code false}, so that they do not skip empty objects. */
    String fileClass(String name, String fileClass) {
        boolean old = flavour == Flavour.CONTEXT_1_6;
        return CONTEXT_FILE
                .replace("{Load}", old ? "SCR_JsonLoadContext" : "JsonLoadContext")
                .replace("{Save}", old ? "SCR_JsonSaveContext" : "JsonSaveContext")
                .replace("{FromString}", old ? "ImportFromString" : "LoadFromString")
                .replace("{ToString}", old ? "ExportToString" : "SaveToString")
                .replace("{File}", fileClass)
                .replace("{Data}", name);
    }
}
