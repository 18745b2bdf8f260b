package org.slabcheck.reports.figures;

/** Points that are drawn alike. Arrows take two points each, the tail and then the head. */
final class Series {
    enum Style {
        LINE,
        DASHED,
        POINTS,
        MARKED_LINE,
        GUIDE,
        ARROWS
    }

    final String name;
    final Style style;
    final double[] x;
    final double[] y;

    Series(String name, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "'" + name + "' has " + x.length + " values of x and " + y.length + " of y");
        }
        this.name = name;
        this.style = style;
        this.x = x.clone();
        this.y = y.clone();
    }
}
