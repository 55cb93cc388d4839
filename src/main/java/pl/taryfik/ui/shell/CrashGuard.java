package pl.taryfik.ui.shell;

import pl.taryfik.background.Background;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.settings.ErrorLog;

/** Answers an unexpected error: the work is autosaved, the place is logged, and the window says so and goes on. */
record CrashGuard(DocumentModel document, ErrorLog log, Background background)
        implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        Message told = log.add(fault)
                ? Message.of("shell.unexpected.logged", log.file().toString())
                : Message.of("shell.unexpected.unlogged");
        background.deliver(() -> document.tell(Banner.warning(told)));
        try {
            document.autosaver().flush();
        } catch (RuntimeException e) {
            log.add(e);
        }
    }
}
