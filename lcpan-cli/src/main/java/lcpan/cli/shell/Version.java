package lcpan.cli.shell;

import java.lang.module.ModuleDescriptor;
import picocli.CommandLine.IVersionProvider;

/** The version, from the jar's manifest or, in the bundle, from the module. */
public final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        ModuleDescriptor module = Version.class.getModule().getDescriptor();
        String version = module == null
                ? Version.class.getPackage().getImplementationVersion()
                : module.rawVersion().orElse(null);
        return new String[] {"${ROOT-COMMAND-NAME} " + (version == null ? "(not packaged)" : version)};
    }
}
