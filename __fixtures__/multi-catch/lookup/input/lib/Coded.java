package lib;

public class Coded extends Exception {
    protected int code;
}
