package pl.taryfik.io.pdf;

import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Turns a PDF's coordinates into those of a {@link Word} that runs in one direction. */
record Direction(int degrees, float cos, float sin, float left, float top) {
    static Direction of(int degrees, PDRectangle page) {
        float cos = (float) Math.cos(Math.toRadians(degrees));
        float sin = (float) Math.sin(Math.toRadians(degrees));
        float x1 = page.getLowerLeftX();
        float x2 = page.getUpperRightX();
        float y1 = page.getLowerLeftY();
        float y2 = page.getUpperRightY();
        return new Direction(
                degrees,
                cos,
                sin,
                Math.min(x1 * cos, x2 * cos) + Math.min(y1 * sin, y2 * sin),
                Math.min(x1 * sin, x2 * sin) - Math.max(y1 * cos, y2 * cos));
    }

    float x(float x, float y) {
        return x * cos + y * sin - left;
    }

    float y(float x, float y) {
        return x * sin - y * cos - top;
    }
}
