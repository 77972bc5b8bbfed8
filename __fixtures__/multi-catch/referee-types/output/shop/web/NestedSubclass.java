// Clauses after: 1. A nested class is covered by the class around it.
package shop.web;

import shop.error.ShopException;

abstract class NestedSubclass {
    abstract void order() throws ShopException;

    void run() {
        try {
            order();
        } catch (ShopException e) {
            e.printStackTrace();
        }
    }
}
