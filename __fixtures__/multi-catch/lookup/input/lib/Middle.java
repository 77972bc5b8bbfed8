package lib;

public class Middle extends app.Top {}
