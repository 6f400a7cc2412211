package dev.bellows.resource.project;

import java.io.IOException;

/** A path that the user gave is not what it has to be. The message names it and says what to do. */
public final class ProjectException extends IOException {
    ProjectException(String message) {
        super(message);
    }
}
