// Clauses after: 1. The type of a union includes the interfaces that its alternatives share.
package shop.web;

import shop.error.StockException;
import shop.error.TimeoutException;

abstract class SharedInterface {
    abstract void order() throws StockException, TimeoutException;

    long run() {
        try {
            order();
            return 0;
        } catch (StockException | TimeoutException e) {
            return e.delay();
        }
    }
}
