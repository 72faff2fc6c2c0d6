package wx.system;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Takes what the peer sends, in order, on a thread of the connection. What a method throws is logged, and counts as a
 * refusal. The defaults ignore or refuse. What is sent while a method works out an answer follows that answer.
 */
@ConsumerType
public interface ConnectionHandler {
    default void onExecute(Connection connection, IpcData command) {}

    /** Text is sent in the encoding that the peer asks for, and bytes as they are. */
    default Optional<IpcData> onRequest(Connection connection, String item) {
        return Optional.empty();
    }

    default void onPoke(Connection connection, String item, IpcData data) {}

    default boolean onStartAdvise(Connection connection, String item) {
        return false;
    }

    default boolean onStopAdvise(Connection connection, String item) {
        return false;
    }

    default void onAdvise(Connection connection, String item, IpcData data) {}

    /** The peer has left, or has broken the protocol. */
    default void onDisconnect(Connection connection) {}
}
