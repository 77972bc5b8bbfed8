import java.util.ArrayList;
import java.util.List;
import vendor.Cache;
import vendor.Item;

class Stock {
    List<Item> items = new ArrayList<>();
    List<Item> copy = new ArrayList<>(items);
    Cache<Item> empty = new Cache<>();

    Cache<Item> holding(Item item) {
        return new Cache<Item>(item);
    }
}
