package lib;

public class Late extends Timing {}
