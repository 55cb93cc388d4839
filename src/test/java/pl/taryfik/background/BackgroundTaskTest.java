package pl.taryfik.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import pl.taryfik.testing.SameThread;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class BackgroundTaskTest {
    private final SameThread background = new SameThread();
    private final BackgroundTask task = new BackgroundTask(background);
    private final List<Object> heard = new ArrayList<>();

    @Test
    void progressComesBeforeTheResult() {
        task.run(
                progress -> {
                    progress.accept(0.5);
                    return "done";
                },
                heard::add,
                heard::add,
                heard::add);

        assertThat(heard).containsExactly(0.5, "done");
        assertThat(task.isRunning()).isFalse();
    }

    @Test
    void aJobThatHasEndedUnheardIsDroppedByTheNext() {
        background.hold();
        task.run(() -> "old", heard::add, heard::add);
        background.step();
        task.run(() -> "new", heard::add, heard::add);
        background.release();

        assertThat(heard).containsExactly("new");
    }

    @Test
    void aWriteCannotBeCancelled() {
        background.hold();
        task.write(() -> "written", heard::add, heard::add);
        task.cancel();
        background.release();

        assertThat(heard).containsExactly("written");
    }

    @Test
    void anErrorIsToldAndADefectIsLoggedToo() {
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler before = thread.getUncaughtExceptionHandler();
        List<Throwable> logged = new ArrayList<>();
        thread.setUncaughtExceptionHandler((where, fault) -> logged.add(fault));
        try {
            for (Error error : List.of(new OutOfMemoryError(), new StackOverflowError())) {
                task.run(
                        () -> {
                            throw error;
                        },
                        heard::add,
                        fault -> heard.add(Texts.in(Language.EN).of(fault.reason())));
            }
        } finally {
            thread.setUncaughtExceptionHandler(before);
        }

        assertThat(heard)
                .containsExactly("There is not enough memory for this.", "An unexpected error (StackOverflowError).");
        assertThat(logged).singleElement().isInstanceOf(StackOverflowError.class);
    }

    @Test
    void cancellingInterruptsTheJobsThread() throws InterruptedException {
        BlockingQueue<Runnable> delivered = new LinkedBlockingQueue<>();
        BackgroundTask real = new BackgroundTask(new Threads(delivered::add));
        CountDownLatch begun = new CountDownLatch(1);
        AtomicBoolean interrupted = new AtomicBoolean();
        real.run(
                () -> {
                    begun.countDown();
                    try {
                        return new CountDownLatch(1).await(1, TimeUnit.MINUTES);
                    } catch (InterruptedException e) {
                        return interrupted.getAndSet(true);
                    }
                },
                heard::add,
                heard::add);
        begun.await();
        real.cancel();
        delivered.take().run();

        assertThat(interrupted).isTrue();
        assertThat(heard).isEmpty();
    }
}
