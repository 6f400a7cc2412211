package dev.bellows.resource.project;

/** The game that a mod is for, which decides its project files, its script modules and details of the language. */
public enum Dialect {
    REFORGER("Arma Reforger"),
    DAYZ("DayZ");

    private final String gameName;

    Dialect(String gameName) {
        this.gameName = gameName;
    }

    public String gameName() {
        return gameName;
    }
}
