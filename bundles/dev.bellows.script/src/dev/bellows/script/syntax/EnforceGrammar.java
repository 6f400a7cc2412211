package dev.bellows.script.syntax;

import dev.bellows.script.parser.antlr.internal.InternalEnforceParser;
import dev.bellows.script.services.EnforceGrammarAccess;
import dev.bellows.script.tree.TreePackage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * The compiled grammar, loaded once and never changed. It is read directly because Xtext's injector takes a second to
 * start and the parser needs nothing else from it.
 */
final class EnforceGrammar {
    static final EnforceGrammarAccess ACCESS = load();
    private static final int[] TOKEN_TYPES = tokenTypes();

    private EnforceGrammar() {}

    /** The number by which the generated parser knows a kind of token. */
    static int typeOf(Kind kind) {
        return TOKEN_TYPES[kind.ordinal()];
    }

    private static EnforceGrammarAccess load() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        resources.getPackageRegistry().put(TreePackage.eNS_URI, TreePackage.eINSTANCE);
        Resource resource = new BinaryResourceImpl(URI.createURI("classpath:/dev/bellows/script/Enforce.xtextbin"));
        resources.getResources().add(resource);
        try (InputStream in = InternalEnforceParser.class.getResourceAsStream("/dev/bellows/script/Enforce.xtextbin")) {
            resource.load(in, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // EMF resolves references and fills tables on first use, which threads must not race to do.
        EcoreUtil.resolveAll(resource);
        for (EClassifier classifier : TreePackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                type.getEStructuralFeature("offset");
            }
        }
        Grammar grammar = (Grammar) resource.getContents().getFirst();
        return new EnforceGrammarAccess(new GrammarProvider(grammar.getName(), null) {
            @Override
            @NonNullByDefault({})
            public Grammar getGrammar(Object requestor) {
                return grammar;
            }
        });
    }

    private static int[] tokenTypes() {
        Map<String, Integer> byName = new HashMap<>();
        try (InputStream in = InternalEnforceParser.class.getResourceAsStream("InternalEnforceParser.tokens")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                int equals = line.lastIndexOf('=');
                byName.put(line.substring(0, equals), Integer.valueOf(line.substring(equals + 1)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int[] types = new int[Kind.values().length];
        for (Kind kind : Kind.values()) {
            String name = kind.spelling().isEmpty() ? "RULE_" + kind.name() : "'" + kind.spelling() + "'";
            types[kind.ordinal()] = byName.getOrDefault(name, org.antlr.runtime.Token.EOF);
        }
        return types;
    }
}
