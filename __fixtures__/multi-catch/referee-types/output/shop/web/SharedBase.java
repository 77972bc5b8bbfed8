// Clauses after: 1. Both inherit code() from a class in another package.
package shop.web;

import shop.error.*;

abstract class SharedBase {
    abstract void order() throws StockException, ShopException.Expired;

    int run() {
        try {
            order();
            return 200;
        } catch (StockException | ShopException.Expired e) {
            return e.code();
        }
    }
}
