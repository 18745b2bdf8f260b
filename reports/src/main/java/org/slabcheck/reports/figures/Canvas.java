package org.slabcheck.reports.figures;

import java.awt.image.BufferedImage;
import java.util.List;

/** What a figure is drawn on. The origin is at the top left, and colours are 0xRRGGBB. */
interface Canvas {
    int FONT_SIZE = 15;

    record Point(double x, double y) {}

    record Box(double x, double y, double width, double height) {}

    enum Align {
        START,
        MIDDLE,
        END
    }

    /** Strokes each list of points as one polyline. */
    void lines(List<List<Point>> lines, int colour, double width, boolean dashed);

    void text(String text, Point baseline, Align align, boolean upward);

    /** Stretches the image over the box, without smoothing. */
    void image(BufferedImage image, Box box);

    /** Shows only what the drawing puts inside the box. */
    void clipped(Box box, Runnable drawing);
}
