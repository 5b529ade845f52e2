package dev.sheaf.plugin.doctor;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.api.problem.SiteException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclaredCacheTest {
    @ParameterizedTest
    @ValueSource(strings = {"site/a", "a: home/a", "a: site/../b", "a: shared/a", "a: user/a ["})
    void aFaultyItemIsRefusedAndNamesItsPlugin(String item) {
        assertThatThrownBy(() -> DeclaredCache.parse("charts", item))
                .isInstanceOf(SiteException.class)
                .hasMessageContainingAll("\"charts\"", item);
    }
}
