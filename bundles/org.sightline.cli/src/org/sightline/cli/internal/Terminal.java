package org.sightline.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.result.Result;
import org.sightline.report.internal.Json;
import org.sightline.report.internal.PlainText;
import org.sightline.runner.internal.plugins.PluginFault;
import picocli.CommandLine.ExitCode;

/** Results go to standard output; progress, warnings and errors to standard error. */
public final class Terminal {
    private static final int MAX_ROWS = 12;
    private static final long PROGRESS_INTERVAL_NANOS = 2_000_000_000L;

    private final PrintStream out =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    private final PrintStream err =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public void print(String text) {
        out.print(text);
    }

    public void print(Result result, boolean asJson) {
        print(result, asJson, MAX_ROWS);
    }

    public void print(Result result, boolean asJson, int maxRows) {
        result.warnings().forEach(this::warn);
        print(asJson ? Json.of(result) : PlainText.of(result, maxRows));
    }

    /** A message may quote a file, whose control characters must not reach the terminal. */
    public void note(String message) {
        err.println(message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", " "));
    }

    /** Whether some of the results could not be written, as on a full disk. */
    boolean hasLostOutput() {
        return out.checkError();
    }

    /** Each warning once. */
    public void warn(String message) {
        if (warned.add(message)) {
            note("warning: " + message);
        }
    }

    void error(String message) {
        note("error: " + message);
    }

    /** Reports a failure, and gives the exit status for it. */
    public int fail(Exception fault) {
        if (fault instanceof InputException || fault instanceof PluginFault || fault instanceof ArgumentException) {
            error(fault.getMessage());
        } else {
            error("Sightline or a plug-in has a fault. Please report it with what follows.");
            fault.printStackTrace(err);
        }
        return fault instanceof ArgumentException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    /** Prints a line every two seconds, so that short work prints none. */
    Monitor monitor(String task) {
        return new Monitor() {
            private long printedAt = System.nanoTime();

            @Override
            public void progress(double share) {
                if (!Double.isNaN(share) && System.nanoTime() - printedAt > PROGRESS_INTERVAL_NANOS) {
                    printedAt = System.nanoTime();
                    note(task + ": " + Math.round(100 * share) + "%");
                }
            }

            @Override
            public void warn(String message) {
                Terminal.this.warn(message);
            }
        };
    }
}
