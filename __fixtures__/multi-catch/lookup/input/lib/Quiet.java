package lib;

public class Quiet {
    private static final Quiet LOG = new Quiet();

    public String say(Exception e) { return ""; }
}
