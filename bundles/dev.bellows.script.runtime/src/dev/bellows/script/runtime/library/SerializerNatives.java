package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Peer;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;

/** {@code FileSerializer}. */
final class SerializerNatives {
    /** The file that a serializer has open. */
    private static final class Channel implements Peer {
        @Nullable
        OpenFile file;

        boolean writes;

        @Override
        public void close() {
            if (file instanceof OpenFile open) {
                open.close();
            }
            file = null;
        }
    }

    private SerializerNatives() {}

    static void register(Natives natives) {
        FileNatives files = new FileNatives(natives);
        natives.define("FileSerializer.Open", call -> {
            Channel channel = own(call);
            channel.close();
            channel.file = files.open(call, call.item(1));
            channel.writes = !call.item(1).equals("READ");
            return channel.file != null;
        });
        natives.define("FileSerializer.IsOpen", call -> own(call).file != null);
        natives.procedure("FileSerializer.Close", call -> own(call).close());
        natives.define("Serializer.CanWrite", call -> fileFor(call, true) != null);
        natives.define("Serializer.CanRead", call -> fileFor(call, false) != null);
        natives.define("Serializer.Write", call -> transfer(call, true));
        natives.define("Serializer.Read", call -> transfer(call, false));
    }

    private static Channel own(NativeCall call) {
        if (!call.self().type().isInherited(call.machine().type("FileSerializer"))) {
            throw new ScriptError(
                    ScriptError.Cause.MISSING_NATIVE,
                    call.routine() + " is a native of the engine that Bellows lacks for a "
                            + call.self().type());
        }
        return call.peer(Channel.class, Channel::new);
    }

    private static @Nullable OpenFile fileFor(NativeCall call, boolean writing) {
        return own(call).writes == writing ? own(call).file : null;
    }

    private static boolean transfer(NativeCall call, boolean writing) {
        OpenFile file = fileFor(call, writing);
        if (file == null) {
            return false;
        }
        try {
            if (writing) {
                new BinaryForm(file).write(call.value(0), call.argumentType(0));
            } else {
                call.set(0, new BinaryForm(file).read(call.value(0), call.argumentType(0)));
            }
            return true;
        } catch (IOException _) {
            return false;
        }
    }
}
