package app;

import static probe.Probe.*;

import lib.api.Early;
import lib.api.Late;

class Client {
    /** The call would go through Timing, which is public but not exported. */
    static Object used() throws Exception {
        try {
            work();
        } catch (Late e) {
            return e.getMessage();
        } catch (Early e) {
            return e.getMessage();
        }
        return null;
    }

    /** Where the parameter is not used, its type does not matter. */
    static Object unused() throws Exception {
        try {
            work();
        } catch (Late | Early e) {
            return 1;
        }
        return null;
    }
}
