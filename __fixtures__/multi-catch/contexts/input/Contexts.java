import static probe.Probe.*;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.sql.SQLException;

class Contexts {
    interface Copyable { Object clone(); }

    static class Base extends Exception {
        Object label() { return null; }
        Number amount() { return 0; }
    }

    static class Left extends Base implements Copyable {
        String label() { return "left"; }
        Integer amount() { return 1; }
        public Object clone() { return "left"; }
    }

    static class Right extends Base implements Copyable {
        String label() { return "right"; }
        Integer amount() { return 2; }
        public Object clone() { return "right"; }
    }

    static <T> String count(T one) { return "one"; }

    static String count(Object... many) { return "many"; }

    @SafeVarargs
    static <T> String arrayType(T... values) { return values.getClass().getSimpleName(); }

    /** Object + int does not compile. */
    static Object concatenated() throws Exception {
        try {
            work();
        } catch (Left e) {
            return e.label() + 1;
        } catch (Right e) {
            return e.label() + 1;
        }
        return null;
    }

    /** With an Integer the ?: is numeric and gives 1.0; with a Number it gives 1. */
    static Object numericBranch() throws Exception {
        try {
            work();
        } catch (Left e) {
            return "" + (events.isEmpty() ? 0.0 : e.amount());
        } catch (Right e) {
            return "" + (events.isEmpty() ? 0.0 : e.amount());
        }
        return null;
    }

    /** On Base & Copyable, javac finds the protected clone of Object. */
    static Object cloned() throws Exception {
        try {
            work();
        } catch (Left e) {
            return e.clone();
        } catch (Right e) {
            return e.clone();
        }
        return null;
    }

    /** The written type argument rules out the first overload for all but an IOException. */
    static Object writtenTypeArgument() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Contexts.<IOException>count(e);
        } catch (SQLException e) {
            return Contexts.<IOException>count(e);
        }
        return null;
    }

    /** The array has the declared type of e. */
    static Object genericVarargs() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return arrayType(e);
        } catch (SQLException e) {
            return arrayType(e);
        }
        return null;
    }

    /** invokeExact goes by the declared type of e. */
    static Object signaturePolymorphic() throws Throwable {
        try {
            work();
        } catch (IOException e) {
            MethodHandle cause = MethodHandles.identity(IOException.class).asType(MethodType.methodType(Object.class, IOException.class));
            return cause.invokeExact(e);
        } catch (SQLException e) {
            MethodHandle cause = MethodHandles.identity(IOException.class).asType(MethodType.methodType(Object.class, IOException.class));
            return cause.invokeExact(e);
        }
        return null;
    }
}
