package dev.bellows.audio.engine.plan;

import dev.bellows.api.audio.SourceType;
import dev.bellows.audio.catalogue.PluginClass;
import java.util.Map;

/** A plug-in's source. The map goes by on-disk key. */
public record PluginSourceStep(NodeRef node, PluginClass added, SourceType type, Map<String, Setting> parameters)
        implements Step {
    @Override
    public boolean isSource() {
        return true;
    }
}
