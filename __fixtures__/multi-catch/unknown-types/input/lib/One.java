package lib;

public class One extends Secret {}
