package pl.taryfik.calc.whatif;

/**
 * Finds a battery's cheapest schedule in one pass. It keeps the ways in which energy could be in the battery by now,
 * cheapest first: charging in some hour, or not discharging in one. Each shortfall takes the cheapest of them, itself
 * included, and what the capacity has no room for is forgotten.
 */
final class Steering {
    /** One way, in a list from the dearest to the cheapest. */
    private static final class Way {
        final int hour;
        final long cost;
        long amount;
        Way dearer = this;
        Way cheaper = this;

        Way(int hour, long cost, long amount) {
            this.hour = hour;
            this.cost = cost;
            this.amount = amount;
        }

        void link(Way next) {
            cheaper = next;
            next.dearer = this;
        }
    }

    private final Battery battery;
    private final long[] rise;
    // The list's two ends, which hold nothing.
    private final Way top = new Way(0, Long.MAX_VALUE, 0);
    private final Way bottom = new Way(0, Long.MIN_VALUE, 0);
    private long offered;

    Steering(Battery battery, int size) {
        this.battery = battery;
        this.rise = new long[size];
        top.link(bottom);
    }

    long[] plan(Flows flows, long[] prices, long[] worth) {
        long capacity = battery.capacity();
        long power = battery.power();
        long storedAtFullPower = Battery.stored(power);
        for (int hour = 0; hour < rise.length; hour++) {
            if (flows.has(hour)) {
                long lacking = flows.imported(hour) - flows.exported(hour);
                long price = Math.max(1, prices[hour]);
                // Costs are per kWh stored, times the percentage stored.
                if (lacking < 0) {
                    long surplus = Math.min(-lacking, power);
                    offer(top, hour, price * 100, Battery.stored(power - surplus));
                    offer(bottom.dearer, hour, Math.min(worth[hour], price) * 100, Battery.stored(surplus));
                } else {
                    offer(top, hour, price * 100, storedAtFullPower);
                    cover(hour, price * Battery.STORED_PERCENT, Math.min(lacking, power));
                }
                forget(offered - capacity);
            }
        }
        for (int hour = 0; hour < rise.length; hour++) {
            rise[hour] = rise[hour] > 0 ? -Battery.drawnFor(rise[hour]) : -rise[hour];
        }
        return rise;
    }

    /** Meets a shortfall in the ways that are cheaper than buying it. What they give could be kept, at that cost. */
    private void cover(int hour, long cost, long amount) {
        long left = amount;
        while (left > 0 && bottom.dearer.cost < cost) {
            Way cheapest = bottom.dearer;
            long part = Math.min(left, cheapest.amount);
            rise[cheapest.hour] += part;
            left -= part;
            reduce(cheapest, part);
        }
        rise[hour] -= amount - left;
        offer(top, hour, cost, amount - left);
    }

    /**
     * Looks for its place from {@code near}. Of equal ways the latest is taken first, so that nothing is held longer
     * than it must be.
     */
    private void offer(Way near, int hour, long cost, long amount) {
        if (amount == 0) {
            return;
        }
        Way before = near;
        while (before.cost < cost) {
            before = before.dearer;
        }
        while (before.cheaper.cost >= cost) {
            before = before.cheaper;
        }
        Way way = new Way(hour, cost, amount);
        way.link(before.cheaper);
        before.link(way);
        offered += amount;
    }

    private void forget(long amount) {
        for (long left = amount; left > 0; ) {
            long part = Math.min(left, top.cheaper.amount);
            left -= part;
            reduce(top.cheaper, part);
        }
    }

    private void reduce(Way way, long part) {
        offered -= part;
        way.amount -= part;
        if (way.amount == 0) {
            way.dearer.link(way.cheaper);
        }
    }
}
