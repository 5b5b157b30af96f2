package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** How often each check ran and failed, with its first failures. It belongs to one thread at a time. */
final class Findings {
    /** How many failures of each check are kept. */
    static final int KEPT = 10;

    static final long NO_LINE = -1;

    private record Failure(Check check, long line, String text) {}

    private final long[] checked = new long[Check.values().length];
    private final long[] failed = new long[checked.length];
    private final List<Failure> failures = new ArrayList<>();
    private long unplacedAlleles;

    void count(Check check, long times) {
        checked[index(check)] += times;
    }

    /** Notes a failure. The caller also counts the attempt, with {@link #count}. */
    void fail(Check check, long line, Supplier<String> text) {
        if (failed[index(check)]++ < KEPT) {
            failures.add(new Failure(check, line, text.get()));
        }
    }

    void countUnplacedAlleles(long alleles) {
        unplacedAlleles += alleles;
    }

    /** Adds later findings, whose lines are counted from {@code firstLine}. */
    void add(Findings later, long firstLine) {
        long[] failedBefore = failed.clone();
        for (Failure failure : later.failures) {
            fail(failure.check(), failure.line() == NO_LINE ? NO_LINE : firstLine + failure.line(), failure::text);
        }
        for (int i = 0; i < checked.length; i++) {
            checked[i] += later.checked[i];
            failed[i] = failedBefore[i] + later.failed[i];
        }
        unplacedAlleles += later.unplacedAlleles;
    }

    long checked(Check check) {
        return checked[index(check)];
    }

    long failed(Check check) {
        return failed[index(check)];
    }

    long failed() {
        return Arrays.stream(failed).sum();
    }

    /** The first failures of a check, each with its place. */
    List<String> failures(Check check) {
        return failures.stream()
                .filter(failure -> failure.check() == check)
                .map(failure -> (failure.line() == NO_LINE ? "" : "line " + failure.line() + ": ") + failure.text())
                .toList();
    }

    /** Alleles that could not be checked, because a check of their reference path failed. */
    long unplacedAlleles() {
        return unplacedAlleles;
    }

    @SuppressWarnings("EnumOrdinal")
    private static int index(Check check) {
        return check.ordinal();
    }
}
