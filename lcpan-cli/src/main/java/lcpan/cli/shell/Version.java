package lcpan.cli.shell;

import picocli.CommandLine.IVersionProvider;

/** The version, from the jar's manifest. */
public final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = Version.class.getPackage().getImplementationVersion();
        return new String[] {"${ROOT-COMMAND-NAME} " + (version == null ? "(not packaged)" : version)};
    }
}
