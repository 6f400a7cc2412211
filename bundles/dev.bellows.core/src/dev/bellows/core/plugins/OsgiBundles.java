package dev.bellows.core.plugins;

import dev.bellows.api.Plugin;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the plug-ins in the workbench, where each bundle has a class loader of its own. */
final class OsgiBundles {
    private OsgiBundles() {}

    static boolean areRunning() {
        return FrameworkUtil.getBundle(Plugin.class) != null;
    }

    static List<Declaration> declarations(Consumer<String> faults) {
        List<Declaration> found = new ArrayList<>();
        for (Bundle bundle : installed()) {
            if (!usesBellows(bundle)) {
                continue;
            }
            Origin origin =
                    new Origin(bundle.getSymbolicName(), bundle.getVersion().toString());
            URL file = bundle.getResource(Declaration.FILE);
            try {
                for (String name : file == null ? List.<String>of() : Declaration.classNames(file.openStream())) {
                    found.add(new Declaration(origin, name, bundle::loadClass));
                }
            } catch (IOException failure) {
                faults.accept(origin.failed("starting", failure));
            }
        }
        return found;
    }

    /** This bundle is never started and has no context, so it asks the framework, whose packages it imports. */
    private static Bundle[] installed() {
        for (BundleWire wire : FrameworkUtil.getBundle(OsgiBundles.class)
                .adapt(BundleWiring.class)
                .getRequiredWires(null)) {
            Bundle provider = wire.getProvider().getBundle();
            if (provider.getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
                return provider.getBundleContext().getBundles();
            }
        }
        throw new IllegalStateException("the OSGi framework is not among the providers");
    }

    /** Spares opening the platform's bundles. */
    private static boolean usesBellows(Bundle bundle) {
        Dictionary<String, String> headers = bundle.getHeaders("");
        return (headers.get(Constants.REQUIRE_BUNDLE) + headers.get(Constants.IMPORT_PACKAGE)).contains("dev.bellows.");
    }
}
