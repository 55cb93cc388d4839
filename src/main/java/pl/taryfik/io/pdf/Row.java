package pl.taryfik.io.pdf;

import java.util.List;

/** The cells on one baseline, from left to right. The baseline and the size are those of most of their text. */
public record Row(float y, float size, List<Cell> cells) {}
