package lib.internal;

public class Timing extends Exception {}
