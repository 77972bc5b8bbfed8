package lib.api;

public class Late extends lib.internal.Timing {}
