package wx.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CausesTest {
    @Test
    void aChainIsFollowedToItsEndEvenIfItIsACircle() {
        var first = new Exception("first");
        var last = new Exception("last", new Exception(first));
        assertThat(Causes.first(last).getMessage()).isEqualTo("first");

        first.initCause(last);

        assertThat(Causes.first(last).getCause() != null).isTrue();
    }
}
