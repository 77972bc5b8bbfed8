import java.util.ArrayList;
import java.util.List;
import vendor.Cache;
import vendor.Item;

class Stock {
    List<Item> items = new ArrayList<Item>();
    List<Item> copy = new ArrayList<Item>(items);
    Cache<Item> empty = new Cache<Item>();

    Cache<Item> holding(Item item) {
        return new Cache<Item>(item);
    }
}
