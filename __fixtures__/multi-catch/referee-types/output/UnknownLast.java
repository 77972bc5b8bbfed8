// Clauses after: 1. A later clause is no subclass of an earlier one, and IOException's ancestors are known.
import com.vendor.mq.QueueException;
import java.io.IOException;

abstract class UnknownLast {
    abstract void send() throws QueueException, IOException;

    boolean run() {
        try {
            send();
            return true;
        } catch (IOException | QueueException e) {
            return false;
        }
    }
}
