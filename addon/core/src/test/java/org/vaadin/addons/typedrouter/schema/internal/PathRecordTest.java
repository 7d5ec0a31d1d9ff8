package org.vaadin.addons.typedrouter.schema.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

class PathRecordTest {
    private record Product(
            @Positive long id,
            Optional<Integer> photo,
            @UrlDefault("en") Locale lang,
            String note) {}

    private record Folder(@UrlKey("*") List<String> path) {}

    private static final PathRecord<Product> PRODUCT = of(Product.class);

    private static <D> PathRecord<D> of(Class<D> type) {
        return PathRecord.of(type, SchemaSettings.defaults());
    }

    @Test
    void absentValuesAreLeftOutAndComeBackAbsent() {
        Product product = new Product(42, Optional.empty(), Locale.ENGLISH, null);
        assertThat(PRODUCT.names()).containsExactly("id", "photo", "lang", "note");
        assertThat(PRODUCT.names()).filteredOn(PRODUCT::canBeAbsent).containsExactly("photo", "lang", "note");
        assertThat(PRODUCT.read(Map.of("id", "42", "extra", "x"))).isEqualTo(product);
        assertThat(PRODUCT.write(product)).isEqualTo(Map.of("id", "42", "lang", "en"));
        assertThat(of(Product.class)).isSameAs(PRODUCT);
    }

    @Test
    void textIsNeverTrimmed() {
        assertThat(PRODUCT.read(Map.of("id", "1", "note", " a ")).note()).isEqualTo(" a ");
    }

    @Test
    void aValueThatDoesNotConvertOrValidateGivesNullAndAReason() {
        assertThat(PRODUCT.read(Map.of("id", "lamp"))).isNull();
        assertThat(PRODUCT.explain(Map.of("id", "lamp"))).isEqualTo("Product.id=\"lamp\": expected a whole number");
        assertThat(PRODUCT.explain(Map.of("id", "0"))).isEqualTo("Product.id=\"0\": must be greater than 0");
        assertThat(PRODUCT.explain(Map.of())).isEqualTo("Product.id=\"\": must have a value");
        assertThat(PRODUCT.explain(Map.of("id", "1"))).isNull();
    }

    @Test
    void aThrowingConstructorGivesNull() {
        record Named(String name) {
            Named {
                Objects.requireNonNull(name, "name");
            }
        }
        assertThat(of(Named.class).read(Map.of("name", "a"))).isEqualTo(new Named("a"));
        assertThat(of(Named.class).read(Map.of())).isNull();
        assertThat(of(Named.class).explain(Map.of())).contains("the constructor threw");
    }

    @Test
    void aBadWriteNamesTheComponent() {
        assertThatThrownBy(() -> PRODUCT.write(new Product(0, Optional.empty(), Locale.ENGLISH, null)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Product.id");
        assertThatThrownBy(() -> PRODUCT.write(new Product(1, Optional.empty(), null, null)))
                .hasMessageStartingWith("Product.lang");
        assertThatThrownBy(() -> of(Folder.class).write(new Folder(List.of("a/b"))))
                .hasMessageStartingWith("Folder.path");
    }

    @Test
    void aSplatIsATextOrAList() {
        record Rest(@UrlKey("*") String path) {}
        assertThat(of(Rest.class).read(Map.of("*", ""))).isEqualTo(new Rest(""));
        assertThat(of(Folder.class).read(Map.of("*", "a/b"))).isEqualTo(new Folder(List.of("a", "b")));
        assertThat(of(Folder.class).write(new Folder(List.of()))).isEqualTo(Map.of("*", ""));
    }

    @Test
    void aRecordMayHaveNoComponents() {
        record Home() {}
        assertThat(of(Home.class).read(Map.of())).isEqualTo(new Home());
        assertThat(of(Home.class).write(new Home())).isEmpty();
    }

    @Test
    void aBadDeclarationIsRefused() {
        record Many(Set<String> tags) {}
        record Zero(@Positive @UrlDefault("0") int id) {}
        record Sized(@Size(max = 1) int id) {}
        Map.of(
                        String.class,
                        "is not a record",
                        Many.class,
                        "Many.tags",
                        Zero.class,
                        "Zero.id: the default `0` breaks @Positive",
                        Sized.class,
                        "Sized cannot be validated")
                .forEach((type, message) -> assertThatThrownBy(() -> of(type))
                        .isInstanceOf(DeclarationException.class)
                        .hasMessageContaining(message));
    }
}
