package shop.error;

import java.sql.SQLException;

public class ShopException extends Exception {
    public ShopException(String message, Throwable cause) {
        super(message, cause);
    }

    public ShopException(Throwable cause) {
        super(cause);
    }

    public ShopException(SQLException cause) {
        super("SQL state " + cause.getSQLState(), cause);
    }
}
