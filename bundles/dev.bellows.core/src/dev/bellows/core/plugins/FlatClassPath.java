package dev.bellows.core.plugins;

import java.io.File;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The class path on which another process, without OSGi, can use some of this program's classes. */
public final class FlatClassPath {
    private static final Set<String> CODE = Set.of(BundleRevision.BUNDLE_NAMESPACE, BundleRevision.PACKAGE_NAMESPACE);

    private FlatClassPath() {}

    /** In the workbench, the bundles of the classes and all that those need. Elsewhere, this program's own. */
    public static String of(Collection<Class<?>> classes) {
        if (!Plugins.areBundles()) {
            return System.getProperty("java.class.path");
        }
        Set<Bundle> bundles = new LinkedHashSet<>();
        for (Class<?> type : classes) {
            gather(FrameworkUtil.getBundle(type), bundles);
        }
        return bundles.stream()
                .map(bundle -> bundle.adapt(File.class).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void gather(Bundle bundle, Set<Bundle> bundles) {
        if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID || !bundles.add(bundle)) {
            return;
        }
        for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
            if (CODE.contains(wire.getCapability().getNamespace())) {
                gather(wire.getProvider().getBundle(), bundles);
            }
        }
    }
}
