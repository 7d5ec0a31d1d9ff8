package org.vaadin.addons.typedrouter;

import apilist.ApiList;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The core's API and the test kit's, whose source is compiled with these tests. */
class ApiTest {

    private static final String ROOT = "org.vaadin.addons.typedrouter";

    @Test
    void whatHasBeenReleasedIsStillListed() throws Exception {
        ApiList.assertReleasedLinesStay(721, "1dbb9f25e5a443c6f5c52260462c946dbc97006143fcb81c3d875375f3bce1bc");
    }

    @Test
    void thePublicApiIsWhatItsListSays() throws IOException {
        Stream<JavaClass> core = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(ROOT).stream();
        Stream<JavaClass> kit = new ClassFileImporter().importPackages(ROOT + ".testkit").stream();

        ApiList.assertListed(Stream.concat(core, kit)
                .filter(ArchitectureTest::mayBeExposed)
                .map(JavaClass::reflect)
                .flatMap(ApiList::linesOf));
    }
}
