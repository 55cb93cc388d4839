package pl.taryfik.io.prices;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.io.catalog.FileFormat;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.files.LockFile;
import pl.taryfik.io.files.SafeFiles;

/** The prices imported so far, in the user's folder. */
public record PriceStore(Path file) {
    private static final FileFormat FORMAT = new FileFormat(null, "version", 1);
    private static final int MEGABYTES = 40;

    public static PriceStore in(Path appFolder) {
        return new PriceStore(appFolder.resolve("market-prices.json"));
    }

    /** Throws an {@link InputException} for a file that is damaged or of a later version. */
    public MarketPrices load() {
        if (!Files.exists(file)) {
            return MarketPrices.NONE;
        }
        byte[] bytes = SafeFiles.read(file, MEGABYTES);
        try {
            JsonNode root = Json.MAPPER.readTree(bytes);
            if (FORMAT.standing(root) == FileFormat.Standing.READABLE) {
                return PriceJson.read(root.path("days"), "days");
            }
            throw damaged();
        } catch (IOException | InputException e) {
            throw damaged();
        }
    }

    /** Gives all that is then kept. Never writes over a file that it cannot read. */
    public MarketPrices add(MarketPrices prices) {
        return LockFile.changing(file, () -> write(load().with(prices)));
    }

    private MarketPrices write(MarketPrices all) {
        ObjectNode root = FORMAT.blank();
        root.set("days", PriceJson.write(all));
        SafeFiles.write(
                file,
                true,
                out -> out.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
        return all;
    }

    private InputException damaged() {
        return InputException.damaged("prices.store-damaged", file.toString());
    }
}
