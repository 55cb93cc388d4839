package pl.taryfik.text;

import pl.taryfik.calc.tariff.Charge;

/** The colour of each kind of cost as 0xRRGGBB, the same on the screen and on paper. */
public final class CostColours {
    public static final int VAT = 0x98a2b0;

    private CostColours() {}

    public static int of(Charge.Category category) {
        return switch (category) {
            case ENERGY -> 0x4f5bd5;
            case NETWORK -> 0x3fb0ac;
            case FIXED -> 0xb58ae0;
            case LEVIES -> 0xe8b04b;
            case OTHER -> 0xc4535f;
        };
    }
}
