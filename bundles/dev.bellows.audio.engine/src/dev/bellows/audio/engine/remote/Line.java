package dev.bellows.audio.engine.remote;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** One end of the pipes between two processes of the same build. Sending never waits, and may precede connecting. */
final class Line {
    private final BlockingQueue<Serializable> outbox = new LinkedBlockingQueue<>();

    void send(Serializable message) {
        outbox.add(message);
    }

    /** Whether the other end is behind with reading. */
    boolean isBusy() {
        return !outbox.isEmpty();
    }

    /** Hands on what arrives, on the calling thread, until the other end has gone. */
    <T> void run(InputStream in, OutputStream out, Class<T> type, Consumer<T> receiver) throws IOException {
        Thread writer = Thread.ofPlatform().name("Bellows sound line").daemon().start(() -> write(out));
        try (ObjectInputStream messages = new ObjectInputStream(in)) {
            while (true) {
                receiver.accept(type.cast(messages.readObject()));
            }
        } catch (EOFException closed) {
            outbox.clear();
        } catch (ClassNotFoundException stranger) {
            throw new IOException(stranger);
        } finally {
            writer.interrupt();
        }
    }

    private void write(OutputStream out) {
        try (ObjectOutputStream messages = new ObjectOutputStream(new BufferedOutputStream(out))) {
            while (true) {
                messages.flush();
                messages.writeObject(outbox.take());
                // Both ends would otherwise keep every message.
                messages.reset();
            }
        } catch (IOException | InterruptedException otherEndHasGone) {
            outbox.clear();
        }
    }
}
