package org.vaadin.addons.typedrouter.flow.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Development mode. The consumer project "react" tests a production bundle. */
class HandwrittenClientRoutesTest {

    @Test
    void theFileCountsUnlessThereAreFileRoutes(@TempDir Path frontend) throws IOException {
        assertThat(HandwrittenClientRoutes.inFolder(frontend.toFile())).isFalse();
        Files.createFile(frontend.resolve("routes.tsx"));
        assertThat(HandwrittenClientRoutes.inFolder(frontend.toFile())).isTrue();
        Files.createDirectory(frontend.resolve("views"));
        assertThat(HandwrittenClientRoutes.inFolder(frontend.toFile())).isFalse();
    }
}
