package dev.bellows.core.text;

import java.io.IOException;

/** A text holds a character that its file's encoding cannot store. The message names it and its place. */
public final class UnencodableTextException extends IOException {
    UnencodableTextException(String message) {
        super(message);
    }
}
