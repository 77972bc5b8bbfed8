package app;

public class Failure extends Exception {}

/** Shadows the class of the same name that is imported on demand. */
class TimeoutException extends java.io.IOException {}
