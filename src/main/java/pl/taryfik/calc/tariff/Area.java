package pl.taryfik.calc.tariff;

/** A part of an operator's network with rates of its own; {@code clause} is the section that lists them. */
public record Area(String id, String name, String clause) {}
