package dev.bellows.resource.check;

import java.util.List;

/** For a plug-in of ours whose rules span files, and so need more than a file type. */
public interface CheckerSource {
    /**
     * New checkers, for one project.
     *
     * @param scripts the project's {@code ScriptChecker}, which runs before them
     */
    List<Checker> checkers(Checker scripts);
}
