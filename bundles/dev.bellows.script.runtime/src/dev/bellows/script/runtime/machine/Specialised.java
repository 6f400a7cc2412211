package dev.bellows.script.runtime.machine;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;

/**
 * The template of the hidden classes that {@link Specialiser} defines; it is never used as it stands. The tree is a
 * constant of each copy.
 */
final class Specialised implements Action {
    private static final Action TREE = tree();

    private static Action tree() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Action.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int run(Frame frame) {
        return TREE.run(frame);
    }
}
