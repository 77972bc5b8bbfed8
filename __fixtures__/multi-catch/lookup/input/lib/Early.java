package lib;

public class Early extends Timing {}
