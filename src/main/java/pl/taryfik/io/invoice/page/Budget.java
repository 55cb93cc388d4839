package pl.taryfik.io.invoice.page;

/** What one PDF has used of each {@link Limit}. */
final class Budget {
    private final long[] used = new long[Limit.values().length];

    @SuppressWarnings("EnumOrdinal")
    void spend(Limit limit, long amount) {
        used[limit.ordinal()] += amount;
        limit.check(used[limit.ordinal()]);
    }
}
