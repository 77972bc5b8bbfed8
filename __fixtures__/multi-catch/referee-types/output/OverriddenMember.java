// Clauses after: 1. Overrides of Throwable's methods are reached through the union as before.
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;

abstract class OverriddenMember {
    abstract void call() throws InvocationTargetException, URISyntaxException;

    String run() {
        try {
            call();
            return "";
        } catch (InvocationTargetException | URISyntaxException e) {
            return e.getMessage() + e.getCause();
        }
    }
}
