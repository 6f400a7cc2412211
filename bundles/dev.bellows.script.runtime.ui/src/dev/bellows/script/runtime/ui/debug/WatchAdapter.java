package dev.bellows.script.runtime.ui.debug;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.ui.actions.IWatchExpressionFactoryAdapter2;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Has the Watch command on a variable take its whole path. */
@NonNullByDefault({})
public final class WatchAdapter implements IAdapterFactory, IWatchExpressionFactoryAdapter2 {
    @Override
    public <T> T getAdapter(Object variable, Class<T> wanted) {
        return wanted.cast(this);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IWatchExpressionFactoryAdapter2.class};
    }

    @Override
    public boolean canCreateWatchExpression(Object element) {
        return !createWatchExpression(element).isEmpty();
    }

    /** A member comes as the list of the variables that lead to it. */
    @Override
    public String createWatchExpression(Object element) {
        return (element instanceof List<?> way ? way.getLast() : element) instanceof ScriptVariable variable
                ? variable.path()
                : "";
    }
}
