package lcpan.cli.shell;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;

/**
 * Makes the warning signals of Slurm and Grid Engine end the process as SIGTERM does, so that unfinished files are
 * removed. Left alone, they kill the JVM without running its shutdown hooks.
 *
 * <p>The JVM's own handler for SIGTERM exits with 128 plus the number of whichever signal it is given, so it is reused.
 * That spares generating a class at each start. {@code sun.misc.Signal} is reached by reflection because the compiler's
 * warning about it cannot be suppressed.
 */
final class Signals {
    private final Constructor<?> signalNamed;
    private final Method handle;
    private final Object ignore;
    private final Object systemDefault;

    private Signals() throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handler = Class.forName("sun.misc.SignalHandler");
        signalNamed = signal.getConstructor(String.class);
        handle = signal.getMethod("handle", signal, handler);
        ignore = handler.getField("SIG_IGN").get(null);
        systemDefault = handler.getField("SIG_DFL").get(null);
    }

    /** Call this before any file is written, since SIGTERM has no handler for a moment. */
    static void exitCleanlyOnSchedulerWarnings() {
        try {
            new Signals().install();
        } catch (ReflectiveOperationException e) {
            // This JVM or system does not offer the signals, as under -Xrs. The command itself works without them.
        }
    }

    private void install() throws ReflectiveOperationException {
        Object exit = replaceHandler("TERM", systemDefault);
        replaceHandler("TERM", exit);
        if (exit.equals(ignore)) {
            return;
        }
        handleUnlessIgnored("USR1", exit);
        handleUnlessIgnored("XCPU", exit);
        // The JVM suspends its threads with USR2, unless this variable gives it another signal, as bin/lcpan does.
        if (System.getenv("_JAVA_SR_SIGNUM") != null) {
            handleUnlessIgnored("USR2", exit);
        }
    }

    /** A job script that ignores a signal, as with {@code trap '' USR1}, wants the command to run on. */
    private void handleUnlessIgnored(String signal, Object handler) throws ReflectiveOperationException {
        if (replaceHandler(signal, handler).equals(ignore)) {
            replaceHandler(signal, ignore);
        }
    }

    /** Returns the handler that the signal had before. */
    private Object replaceHandler(String signal, Object handler) throws ReflectiveOperationException {
        return handle.invoke(null, signalNamed.newInstance(signal), handler);
    }
}
