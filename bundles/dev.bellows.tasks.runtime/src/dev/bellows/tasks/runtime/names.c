// The game's kinds of text that the task system takes, for a run without the game.

typedef string FactionKey;
typedef string LocalizedString;
