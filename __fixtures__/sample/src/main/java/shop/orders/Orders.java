package shop.orders;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;

import shop.error.ShopException;

public abstract class Orders {
    protected abstract List<String> read(String customer) throws IOException, SQLException;

    protected abstract void store(String order) throws IOException, SQLException;

    public List<String> load(String customer) throws ShopException {
        try {
            return read(customer);
        } catch (FileNotFoundException e) {
            throw new ShopException("cannot load", e);
        } catch (IOException e) {
            throw new ShopException("cannot load", e);
        } catch (SQLException sqle) {
            // the table is locked
            throw new ShopException("cannot load", sqle);
        }
    }

    /** The handlers look alike, but each reaches another constructor. */
    public void save(String order) throws ShopException {
        try {
            store(order);
        } catch (IOException e) {
            throw new ShopException(e);
        } catch (SQLException e) {
            throw new ShopException(e);
        }
    }
}
