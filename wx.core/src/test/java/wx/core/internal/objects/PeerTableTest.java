package wx.core.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PeerTableTest {
    @Test
    void itAgreesWithAMapThroughCollisionsAndGrowth() {
        var random = new Random(1);
        var table = new PeerTable();
        Map<Long, Peer> model = new HashMap<>();
        for (int step = 0; step < 50_000; step++) {
            var peer = new Peer(null);
            peer.key = 0x7F00_0000_0000L + 8L * random.nextInt(20_000);
            assertThat(table.get(peer.key)).isSameAs(model.get(peer.key));
            switch (random.nextInt(4)) {
                case 0 -> table.remove(peer);
                case 1 -> table.remove(model.containsKey(peer.key) ? model.remove(peer.key) : peer);
                default -> assertThat(table.put(peer)).isSameAs(model.put(peer.key, peer));
            }
        }
        assertThat(table.size()).isEqualTo(model.size()).isGreaterThan(4096);
        assertThat(table.values()).hasSize(model.size()).allMatch(peer -> peer.equals(model.get(peer.key)));
    }
}
