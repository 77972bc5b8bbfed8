package lib;

public class Two extends Secret {}
