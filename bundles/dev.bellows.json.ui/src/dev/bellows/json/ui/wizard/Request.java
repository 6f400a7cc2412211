package dev.bellows.json.ui.wizard;

import dev.bellows.json.generate.Flavour;
import java.util.Optional;

/**
 * What the wizard's boxes say.
 *
 * @param flavour empty until the user or the first draft has chosen one
 */
record Request(String sample, String folder, String name, Optional<Flavour> flavour) {}
