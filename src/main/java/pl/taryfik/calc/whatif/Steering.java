package pl.taryfik.calc.whatif;

import java.util.Arrays;

/**
 * Finds a battery's cheapest schedule in one pass. It keeps the ways in which energy could be in the battery by now,
 * cheapest first: charging in some hour, or not discharging in one. Each shortfall takes the cheapest of them, itself
 * included, and what the capacity has no room for is forgotten.
 */
final class Steering {
    private final Battery battery;
    private final long[] rise;

    // The ways, dearest first, so that the cheapest is taken from the end.
    private long[] costs = new long[16];
    private long[] amounts = new long[16];
    private int[] hours = new int[16];
    private int count;
    private long offered;

    Steering(Battery battery, int size) {
        this.battery = battery;
        this.rise = new long[size];
    }

    long[] plan(Flows flows, long[] prices, long[] worth) {
        long capacity = battery.capacity();
        long power = battery.power();
        for (int hour = 0; hour < rise.length; hour++) {
            if (flows.has(hour)) {
                long lacking = flows.imported(hour) - flows.exported(hour);
                long surplus = Math.min(Math.max(0, -lacking), power);
                long covered = Math.min(Math.max(0, lacking), power);
                long price = Math.max(1, prices[hour]);
                // Costs are per kWh stored, times the percentage stored.
                offer(hour, price * 100, Battery.stored(power - surplus));
                offer(hour, Math.min(worth[hour], price) * 100, Battery.stored(surplus));
                offer(hour, price * Battery.STORED_PERCENT, covered);
                rise[hour] -= covered;
                take(covered);
                forget(offered - capacity);
            }
        }
        return Arrays.stream(rise)
                .map(stored -> stored > 0 ? -Battery.drawnFor(stored) : -stored)
                .toArray();
    }

    /** Of equal ways the latest is taken first, so that nothing is held longer than it must be. */
    private void offer(int hour, long cost, long amount) {
        if (amount == 0) {
            return;
        }
        if (count == costs.length) {
            costs = Arrays.copyOf(costs, 2 * count);
            amounts = Arrays.copyOf(amounts, 2 * count);
            hours = Arrays.copyOf(hours, 2 * count);
        }
        int place = count++;
        for (; place > 0 && costs[place - 1] < cost; place--) {
            move(place - 1, place);
        }
        costs[place] = cost;
        amounts[place] = amount;
        hours[place] = hour;
        offered += amount;
    }

    private void take(long amount) {
        offered -= amount;
        for (long left = amount; left > 0; ) {
            long part = Math.min(left, amounts[count - 1]);
            rise[hours[count - 1]] += part;
            amounts[count - 1] -= part;
            left -= part;
            count -= amounts[count - 1] == 0 ? 1 : 0;
        }
    }

    private void forget(long amount) {
        if (amount <= 0) {
            return;
        }
        offered -= amount;
        int gone = 0;
        long left = amount;
        while (gone < count && amounts[gone] <= left) {
            left -= amounts[gone++];
        }
        count -= gone;
        for (int place = 0; gone > 0 && place < count; place++) {
            move(place + gone, place);
        }
        amounts[0] -= left;
    }

    private void move(int from, int to) {
        costs[to] = costs[from];
        amounts[to] = amounts[from];
        hours[to] = hours[from];
    }
}
