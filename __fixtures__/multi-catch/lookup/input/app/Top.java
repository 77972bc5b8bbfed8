package app;

public class Top {
    String report(Exception e) { return "top"; }
}
