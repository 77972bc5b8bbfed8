package lib.api;

public class Early extends lib.internal.Timing {}
