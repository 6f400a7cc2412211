package dev.bellows.audio.device;

import dev.bellows.audio.engine.output.NoDeviceException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Calls OpenAL's functions by name. Arguments are integers, floats and memory segments, and their types give the
 * signature. This suits setting up and tearing down, and is too slow for anything done once a block.
 */
public final class OpenAl {
    private final SymbolLookup library;
    private final Map<String, MethodHandle> functions = new ConcurrentHashMap<>();

    private OpenAl(SymbolLookup library) {
        this.library = library;
    }

    public static OpenAl load() throws NoDeviceException {
        return new OpenAl(OpenAlLibrary.load());
    }

    /** Calls a function whose result, if any, does not matter. */
    public void call(String name, Object... arguments) {
        invoke(name, null, arguments);
    }

    public int integer(String name, Object... arguments) {
        return invoke(name, ValueLayout.JAVA_INT, arguments) instanceof Integer result ? result : 0;
    }

    public MemorySegment pointer(String name, Object... arguments) {
        return invoke(name, ValueLayout.ADDRESS, arguments) instanceof MemorySegment result
                ? result
                : MemorySegment.NULL;
    }

    /** Makes one object with a function such as {@code alGenSources}, and returns its id. */
    public int generate(String name) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment id = arena.allocate(ValueLayout.JAVA_INT);
            call(name, 1, id);
            return id.get(ValueLayout.JAVA_INT, 0);
        }
    }

    private @Nullable Object invoke(String name, @Nullable MemoryLayout result, Object... arguments) {
        MethodHandle function = functions.get(name);
        if (function == null) {
            MemoryLayout[] layouts =
                    Arrays.stream(arguments).map(OpenAl::layoutOf).toArray(MemoryLayout[]::new);
            FunctionDescriptor signature =
                    result == null ? FunctionDescriptor.ofVoid(layouts) : FunctionDescriptor.of(result, layouts);
            function = Linker.nativeLinker().downcallHandle(address(name), signature);
            functions.put(name, function);
        }
        try {
            return function.invokeWithArguments(arguments);
        } catch (Throwable failure) {
            throw new IllegalStateException("the call of " + name + " failed", failure);
        }
    }

    /** Functions of extensions are not exported on every platform, and have to be asked for. */
    private MemorySegment address(String name) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment address = library.find(name)
                    .orElseGet(() -> pointer("alcGetProcAddress", MemorySegment.NULL, arena.allocateFrom(name)));
            if (address.address() == 0) {
                throw new UnsupportedOperationException("this OpenAL lacks " + name);
            }
            return address;
        }
    }

    private static MemoryLayout layoutOf(Object argument) {
        return switch (argument) {
            case Integer _ -> ValueLayout.JAVA_INT;
            case Float _ -> ValueLayout.JAVA_FLOAT;
            case MemorySegment _ -> ValueLayout.ADDRESS;
            default -> throw new IllegalArgumentException("OpenAL takes no " + argument.getClass());
        };
    }
}
