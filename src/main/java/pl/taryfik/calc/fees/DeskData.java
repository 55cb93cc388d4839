package pl.taryfik.calc.fees;

/** The service desk's reference data, read only when it is asked for. */
public interface DeskData {
    /** {@link DeskRules#NONE} for a tariff that comes without any, as every user's own does. */
    DeskRules rules(String tariffId);

    Indicators indicators();
}
