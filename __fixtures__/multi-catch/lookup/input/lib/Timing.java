package lib;

class Timing extends RuntimeException {}
