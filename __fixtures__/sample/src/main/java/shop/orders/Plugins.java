package shop.orders;

import java.util.logging.Level;
import java.util.logging.Logger;

final class Plugins {
    private static final Logger LOG = Logger.getLogger(Plugins.class.getName());

    static Object create(String className) {
        try {
            return Class.forName(className).newInstance();
        } catch (ClassNotFoundException e) {
            LOG.log(Level.WARNING, "no plugin " + className, e);
        } catch (InstantiationException e) {
            LOG.log(Level.WARNING, "no plugin " + className, e);
        } catch (IllegalAccessException e) {
            LOG.log(Level.WARNING, "no plugin " + className, e);
        }
        return null;
    }
}
