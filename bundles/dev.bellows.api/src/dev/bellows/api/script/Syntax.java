package dev.bellows.api.script;

import dev.bellows.api.text.Span;
import java.util.List;
import java.util.Optional;

/** A node of a script's syntax tree. Two that stand for the same node are equal. Bellows implements this. */
public interface Syntax {
    /** What a node is. Later versions may tell more kinds apart from {@link #OTHER}. */
    enum Kind {
        CLASS,
        ENUM,
        /** A function or method, with or without a body. */
        FUNCTION,
        PARAMETER,
        /** The declaration of one global, field or local. */
        VARIABLE,
        /** A type, as a declaration, cast or {@code new} names it. */
        TYPE,
        BLOCK,
        IF,
        /** {@code for}, {@code foreach} or {@code while}. */
        LOOP,
        SWITCH,
        RETURN,
        /** An expression with its semicolon. */
        EXPRESSION_STATEMENT,
        /** Its name and symbol are those of the function that it calls. */
        CALL,
        NEW,
        /** A bare name in an expression. */
        NAME,
        /** A name after a dot. Its child is what stands before the dot. */
        MEMBER,
        ASSIGNMENT,
        /** An operator with its one or two operands. */
        OPERATION,
        /** A number, a string, {@code true}, {@code false} or {@code null}. */
        LITERAL,
        OTHER
    }

    /** What it is. */
    Kind kind();

    /** All of it. */
    Span span();

    /** Its text. */
    String text();

    /** The name that it declares, uses or calls, or its operator; empty when there is none. */
    String name();

    /** Where a finding about it belongs: its name, or all of it. */
    Span place();

    /** The node that holds it; empty for a declaration at the top level. */
    Optional<Syntax> parent();

    /** The nodes that it holds, in the order of the text. */
    List<Syntax> children();

    /** The arguments of a call or {@code new}; none for other kinds. */
    List<Syntax> arguments();

    /** The type of an expression or the one that a node names or declares; empty when it is not known. */
    Optional<ScriptType> type();

    /** What it declares, uses or calls; empty when that is not known, as for the game's names without the game. */
    Optional<Symbol> symbol();

    /** The nearest node of a kind that holds it. */
    default Optional<Syntax> enclosing(Kind kind) {
        Optional<Syntax> outer = parent();
        while (outer.isPresent() && outer.get().kind() != kind) {
            outer = outer.get().parent();
        }
        return outer;
    }
}
