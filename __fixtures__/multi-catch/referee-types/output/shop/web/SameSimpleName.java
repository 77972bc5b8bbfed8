// Clauses after: 1. Two TimeoutExceptions: the shop's is an IOException, the JDK's is not.
package shop.web;

import java.io.IOException;

abstract class SameSimpleName {
    abstract void order() throws IOException, java.util.concurrent.TimeoutException;

    boolean run() {
        try {
            order();
            return true;
        } catch (java.util.concurrent.TimeoutException | IOException e) {
            return false;
        }
    }
}
