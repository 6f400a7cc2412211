package dev.bellows.script.typing;

import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.EnumItem;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.TypeParameter;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.tree.Typedef;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Walks the declarations of a file side by side with their symbols, which are in the same order. */
final class DeclarationTyper {
    private final TypedScript script;
    private final Scope scope = new Scope();
    private final TypeReferences references;
    private final ExpressionTyper expressions;
    private final BodyTyper bodies;

    DeclarationTyper(TypedScript script) {
        this.script = script;
        Unresolved unresolved = new Unresolved(script, scope);
        this.references = new TypeReferences(script, scope, unresolved);
        this.expressions = new ExpressionTyper(script, scope, unresolved, references);
        this.bodies = new BodyTyper(script, scope, references, expressions);
    }

    void file() {
        Declared declared = script.program().declaredIn(script.unit());
        Iterator<ClassLayer> classes = declared.classes().iterator();
        Iterator<AliasSymbol> typedefs = declared.typedefs().iterator();
        Iterator<FunctionSymbol> functions = declared.functions().iterator();
        Iterator<VariableSymbol> variables = declared.variables().iterator();
        for (Declaration declaration : script.parsed().tree().getDeclarations()) {
            scope.enterClass(null);
            switch (declaration) {
                case ClassDeclaration type -> classDeclaration(type, classes.next());
                case EnumDeclaration type -> enumDeclaration(type, classes.next());
                case Typedef alias -> {
                    script.bind(alias, typedefs.next());
                    attributes(alias.getAttributes());
                    references.resolve(alias.getType());
                }
                default -> member(declaration, functions, variables);
            }
        }
    }

    private void classDeclaration(ClassDeclaration type, ClassLayer layer) {
        header(type, type.getBase(), layer);
        for (TypeParameter parameter : type.getTypeParameters()) {
            references.resolve(parameter.getBound());
        }
        Iterator<FunctionSymbol> methods = layer.methods().iterator();
        Iterator<VariableSymbol> fields = layer.fields().iterator();
        int before = script.findings().count();
        for (Declaration member : type.getMembers()) {
            member(member, methods, fields);
        }
        if (script.findings().count() > before && isNeverCompiled(layer.symbol())) {
            script.findings().demoteSince(before);
        }
    }

    /** The games compile a template only for its instances. */
    private boolean isNeverCompiled(ClassSymbol type) {
        return !type.typeParameters().isEmpty()
                && !type.isContainer()
                && script.program().instancesOf(type).isEmpty();
    }

    private void enumDeclaration(EnumDeclaration type, ClassLayer layer) {
        header(type, type.getBase(), layer);
        Iterator<VariableSymbol> items = layer.fields().iterator();
        for (EnumItem item : type.getItems()) {
            script.bind(item, items.next());
            attributes(item.getAttributes());
            Expression value = item.getValue();
            if (value != null) {
                expressions.type(value);
                expressions
                        .expectations()
                        .expect(value, script.program().core().integer(), () -> "'" + item.getName() + "'");
            }
        }
    }

    private void header(Declaration type, @Nullable TypeReference base, ClassLayer layer) {
        script.bind(type, layer);
        scope.enterClass(layer);
        attributes(type.getAttributes());
        if (base != null) {
            references.resolve(base);
        }
    }

    private void member(Declaration member, Iterator<FunctionSymbol> functions, Iterator<VariableSymbol> variables) {
        attributes(member.getAttributes());
        if (member instanceof Function function) {
            FunctionSymbol symbol = functions.next();
            script.bind(function, symbol);
            scope.enterMember(symbol, symbol.has(Modifier.STATIC));
            bodies.function(function);
        } else if (member instanceof Variables group) {
            scope.enterMember(null, group.getModifiers().contains(Modifier.STATIC));
            boolean inferred = group.getType().getName().equals("auto");
            Type type = inferred ? Type.Special.UNKNOWN : references.ofVariable(group.getType());
            for (Variable variable : group.getVariables()) {
                script.setType(variable, expressions.declarator(variable, type));
                script.bind(variable, variables.next());
            }
        }
    }

    private void attributes(List<Expression> attributes) {
        scope.enterMember(null, false);
        for (int i = 0; i < attributes.size(); i++) {
            expressions.type(attributes.get(i));
        }
    }
}
