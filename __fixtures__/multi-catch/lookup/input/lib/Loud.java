package lib;

public class Loud {
    public static final Loud LOG = new Loud();

    public String say(Exception e) { return "any"; }

    public String say(java.io.IOException e) { return "io"; }
}
