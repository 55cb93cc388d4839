package pl.taryfik.io.meter.portal;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.series.Labels;
import pl.taryfik.io.meter.series.Timing;

/** E.ON's download for Stoen's area: import, export and their signed balance, each with a status. */
final class EonLayout implements Layout {

    @Override
    public String id() {
        return "eon";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        int day = header.first(name -> name.matches("dzie.{0,2}odczytu"));
        int hour = header.starting("godzinaodczytu");
        int imported = header.starting("energiapobrana");
        if (day < 0 || hour < 0 || imported < 0) {
            return Optional.empty();
        }
        int balance = header.starting("bilansenergii");
        int billed = balance < 0 ? imported : balance;
        ColumnReader reader = new ColumnReader(header, day, Timing.END)
                .withOperatorColumns()
                .hourColumn(hour)
                .value(Channel.IMPORT, imported)
                .value(Channel.EXPORT, header.starting("energiawprowadzona"))
                .restamping((stamp, scan) -> atClockChange(stamp, scan, imported));
        if (header.all(name -> name.startsWith("status")).contains(billed + 1)) {
            reader.statusColumn(billed + 1);
        }
        return (balance < 0 ? reader : reader.balance(balance, header.unit(balance))).ifComplete();
    }

    /** Spring's 02:00 is a filler. In autumn 03:00 is the later of the like hours, wherever the row 2A stands. */
    private static long atClockChange(long stamp, Scan scan, int imported) {
        int ofDay = Stamp.minute(stamp) % Labels.DAY;
        if (ofDay != 120 && ofDay != 180) {
            return stamp;
        }
        LocalDate day = LocalDate.ofEpochDay(Stamp.minute(stamp) / Labels.DAY);
        long hours = Warsaw.startHour(day.plusDays(1)) - Warsaw.startHour(day);
        if (ofDay == 180) {
            return hours == 25 && !scan.stamps().wasAddedHour() ? stamp | Stamp.WINTER : stamp;
        }
        boolean filler = hours == 23
                && !scan.clock().orElse(FileClock.LOCAL).fixed()
                && scan.numbers().energy(scan.row(), imported, ValueUnit.KWH) <= 0;
        return filler ? Stamp.NONE : stamp;
    }
}
