package org.freshet.local.cli.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.formats.ReadOptions;

/** A region's settings. The sample is one, and also says how to read the files, so {@link InputFiles} has its option. */
public final class SettingsOptions extends DeclaredOptions {
    public SettingsOptions() {
        super(Setting.ALL.stream()
                .filter(setting -> !ReadOptions.OPTIONS.contains(setting))
                .toList());
    }

    /** The settings given, and for the rest those of the base, if there is one. */
    public Settings over(Optional<Settings> base, InputFiles files) {
        return base.map(held ->
                        Options.checked(() -> Settings.fromJson(held.toJson().setAll(given(files)))))
                .orElseGet(() -> settings(files));
    }

    /** The settings given, and the defaults for the rest. */
    public Settings settings(InputFiles files) {
        return Options.checked(() -> Settings.fromJson(given(files)));
    }

    public boolean namesMethods() {
        return json().has(Setting.METHODS.name());
    }

    /** Only the settings that are on the command line. */
    public ObjectNode given(InputFiles files) {
        return json().setAll(files.settings());
    }
}
