package org.freshet.web.http;

/** Ends a request with a problem, and rolls back the transaction it is thrown in. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    ProblemException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public static ProblemException notFound(String detail) {
        return Problem.of(404, detail).exception();
    }

    public Problem problem() {
        return problem;
    }
}
