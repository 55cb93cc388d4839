package pl.taryfik.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    @Test
    void queriesSharedBetweenThreadsAnswerAsTheyDoAlone() throws InterruptedException, ExecutionException {
        List<BillQuery> queries =
                IntStream.range(0, 6).mapToObj(ThreadsTest::query).toList();
        List<String> alone = queries.stream().map(ThreadsTest::answers).toList();
        assertThat(alone).doesNotHaveDuplicates();
        List<Integer> order = new ArrayList<>(IntStream.range(0, 36)
                .map(turn -> turn % queries.size())
                .boxed()
                .toList());
        Collections.shuffle(order, new Random(1));

        ExecutorService threads = Executors.newFixedThreadPool(6);
        try {
            List<Future<String>> together = threads.invokeAll(order.stream()
                    .<Callable<String>>map(index -> () -> answers(queries.get(index)))
                    .toList());
            for (int turn = 0; turn < order.size(); turn++) {
                assertThat(together.get(turn).get()).isEqualTo(alone.get(order.get(turn)));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** Customers on the same tariffs and days, so that anything kept for one would be found by another. */
    private static BillQuery query(int customer) {
        BillQuery query = BillQuery.create()
                .with("sale", "tauron")
                .with("distribution", "tauron-dystrybucja")
                .with("group", "G11")
                .with("phases", "1")
                .with("rates", customer % 2 == 0 ? "period" : "latest");
        return customer < 4
                ? query.withProfile(
                        Instant.parse("2025-10-31T23:00:00Z"),
                        60,
                        new Random(customer).longs(24 * 90, 0, 900).toArray())
                : query.with("from", "2026-04-01")
                        .with("to", "2026-05-31")
                        .with("kwh.all-day", "400")
                        .with("prosumer", "rcem")
                        .with("export-kwh.all-day", String.valueOf(100 * customer));
    }

    private static String answers(BillQuery query) {
        return query.bill().gross() + " "
                + query.compare().options().stream()
                        .map(ComparisonResult.Entry::cost)
                        .toList() + " "
                + query.advise().orElseThrow().verdict();
    }
}
