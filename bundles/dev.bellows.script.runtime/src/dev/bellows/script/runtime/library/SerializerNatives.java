package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Peer;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** {@code FileSerializer}, and DayZ's {@code ScriptReadWriteContext}, which keeps its bytes in memory. */
final class SerializerNatives {
    /** What a serializer has open. */
    private static final class Channel implements Peer {
        @Nullable
        Tape tape;

        boolean writes;

        @Override
        public void close() {
            if (tape instanceof OpenFile open) {
                open.close();
            }
            tape = null;
        }
    }

    /** The two ends of a context in memory, which live as long as it does. */
    private record Ends(Instance writer, Instance reader) implements Peer {
        @Override
        public void forEachRetained(Consumer<Instance> visitor) {
            visitor.accept(writer);
            visitor.accept(reader);
        }
    }

    private SerializerNatives() {}

    static void register(Natives natives) {
        FileNatives files = new FileNatives(natives);
        natives.define("FileSerializer.Open", call -> {
            Channel channel = own(call);
            channel.close();
            channel.tape = files.open(call, call.item(1));
            channel.writes = !call.item(1).equals("READ");
            return channel.tape != null;
        });
        natives.define("FileSerializer.IsOpen", call -> own(call).tape != null);
        natives.procedure("FileSerializer.Close", call -> own(call).close());
        natives.define("Serializer.CanWrite", call -> tapeFor(call, true) != null);
        natives.define("Serializer.CanRead", call -> tapeFor(call, false) != null);
        natives.define("Serializer.Write", call -> transfer(call, true));
        natives.define("Serializer.Read", call -> transfer(call, false));
        natives.define(
                "ScriptReadWriteContext.GetWriteContext", call -> ends(call).writer());
        natives.define(
                "ScriptReadWriteContext.GetReadContext", call -> ends(call).reader());
    }

    private static Ends ends(NativeCall call) {
        return call.peer(Ends.class, () -> {
            Tape tape = new MemoryTape();
            return new Ends(end(call, tape, true), end(call, tape, false));
        });
    }

    private static Instance end(NativeCall call, Tape tape, boolean writes) {
        Instance serializer = call.machine().blank(call.routine().result());
        serializer.retain();
        Channel channel = serializer.peer(Channel.class, Channel::new);
        channel.tape = tape;
        channel.writes = writes;
        return serializer;
    }

    private static Channel own(NativeCall call) {
        if (call.self().peer() == null
                && !call.self().type().isInherited(call.machine().type("FileSerializer"))) {
            throw new ScriptError(
                    ScriptError.Cause.MISSING_NATIVE,
                    call.routine() + " is a native of the engine that Bellows lacks for a "
                            + call.self().type());
        }
        return call.peer(Channel.class, Channel::new);
    }

    private static @Nullable Tape tapeFor(NativeCall call, boolean writing) {
        return own(call).writes == writing ? own(call).tape : null;
    }

    private static boolean transfer(NativeCall call, boolean writing) {
        Tape tape = tapeFor(call, writing);
        if (tape == null) {
            return false;
        }
        try {
            if (writing) {
                new BinaryForm(tape).write(call.value(0), call.argumentType(0));
            } else {
                call.set(0, new BinaryForm(tape).read(call.value(0), call.argumentType(0)));
            }
            return true;
        } catch (IOException _) {
            return false;
        }
    }
}
