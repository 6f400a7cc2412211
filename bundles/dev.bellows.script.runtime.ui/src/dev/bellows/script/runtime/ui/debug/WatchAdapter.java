package dev.bellows.script.runtime.ui.debug;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.ui.actions.IWatchExpressionFactoryAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Has the Watch command on a variable take its whole path. */
@NonNullByDefault({})
public final class WatchAdapter implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object variable, Class<T> wanted) {
        IWatchExpressionFactoryAdapter factory = chosen -> ((ScriptVariable) chosen).path();
        return wanted.cast(factory);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IWatchExpressionFactoryAdapter.class};
    }
}
