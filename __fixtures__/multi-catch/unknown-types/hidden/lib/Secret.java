package lib;

class Secret extends Exception {}
