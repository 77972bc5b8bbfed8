package lib;

public class Service {
    public static class Failure extends IllegalStateException {}

    static class Hidden extends Exception {}

    public static class First extends Hidden {}

    public static class Second extends Hidden {}
}
