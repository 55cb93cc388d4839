package pl.taryfik.calc.core;

/** Why input cannot be used, for code that must act on it. {@link InputException} has a factory for each. */
public enum FaultKind {
    /** Something that is needed has not been given yet. A form asks for it, and does not mark it as wrong. */
    MISSING,
    /** What was given is wrong, or its parts do not fit together. */
    INVALID,
    /** What was given may be right, but the program has no rule, data or reader for it. */
    UNSUPPORTED,
    /** A file is encrypted, and opens with the right password. */
    LOCKED,
    /** A file is of a known kind, but it is cut off or corrupt. */
    DAMAGED,
    /** A value or a file is beyond one of the program's limits. */
    TOO_LARGE,
    /** The input is not at fault: the system would not read or write a file, or the work failed unexpectedly. */
    FAILED
}
