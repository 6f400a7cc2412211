package dev.bellows.cli;

import picocli.CommandLine.IVersionProvider;

/** The version, as the manifest of the launching jar gives it. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = Version.class.getPackage().getImplementationVersion();
        return new String[] {"Bellows " + (version == null ? "(not packaged)" : version)};
    }
}
