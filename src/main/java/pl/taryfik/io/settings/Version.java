package pl.taryfik.io.settings;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** The product's version, which the installed app has from its module and the jar from its manifest. */
public final class Version {
    private Version() {}

    /** Empty where the classes run unpackaged. */
    public static Optional<String> current() {
        return Optional.ofNullable(Version.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(Version.class.getPackage().getImplementationVersion()));
    }
}
