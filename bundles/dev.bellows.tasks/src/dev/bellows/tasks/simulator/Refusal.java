package dev.bellows.tasks.simulator;

/** Ends an operation before it has changed anything. The message is the reason, in a user's words. */
final class Refusal extends RuntimeException {
    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
