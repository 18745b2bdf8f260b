package org.slabcheck.reports.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.reports.figures.Canvas.Point;
import org.slabcheck.reports.figures.Series.Style;

/** Draws a series. Colour and marker both follow the index, so that the series differ also in grey. */
record Pen(Style style, int index) {
    /** Okabe and Ito's colours, which readers with any common colour blindness tell apart. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555};

    /** A point with a NaN breaks the line. */
    void draw(Canvas canvas, List<Point> points) {
        int colour = COLOURS[index % COLOURS.length];
        switch (style) {
            case LINE, DASHED, MARKED_LINE -> canvas.lines(pieces(points), colour, 2, style == Style.DASHED);
            case GUIDE -> {
                // The white rim keeps it visible on the dark end of a heat map.
                canvas.lines(pieces(points), 0xffffff, 2.5, false);
                canvas.lines(pieces(points), 0, 1.3, true);
            }
            case ARROWS -> canvas.lines(arrows(points), 0x888888, 1, false);
            case POINTS -> {}
        }
        if (style == Style.POINTS || style == Style.MARKED_LINE) {
            List<List<Point>> markers =
                    points.stream().filter(Pen::shown).map(this::marker).toList();
            canvas.lines(markers, colour, 1.6, false);
        }
    }

    /** The legend's sample, from left to right. */
    void sample(Canvas canvas, Point left, double length) {
        if (style != Style.POINTS) {
            new Pen(style == Style.MARKED_LINE ? Style.LINE : style, index)
                    .draw(canvas, List.of(left, new Point(left.x() + length, left.y())));
        }
        if (style == Style.POINTS || style == Style.MARKED_LINE) {
            new Pen(Style.POINTS, index).draw(canvas, List.of(new Point(left.x() + length / 2, left.y())));
        }
    }

    private static List<List<Point>> pieces(List<Point> points) {
        List<List<Point>> pieces = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= points.size(); end++) {
            if (end == points.size() || !shown(points.get(end))) {
                if (end > start) {
                    pieces.add(thinned(points.subList(start, end)));
                }
                start = end + 1;
            }
        }
        return pieces;
    }

    /** Of the points within half a pixel's width, the ends and the extremes give the same picture as all of them. */
    private static List<Point> thinned(List<Point> line) {
        List<Point> kept = new ArrayList<>();
        Comparator<Integer> byHeight =
                Comparator.comparingDouble(i -> line.get(i).y());
        int start = 0;
        for (int end = 1; end <= line.size(); end++) {
            if (end == line.size()
                    || Math.abs(line.get(end).x() - line.get(start).x()) > 0.5) {
                int lowest = IntStream.range(start, end).boxed().min(byHeight).orElseThrow();
                int highest = IntStream.range(start, end).boxed().max(byHeight).orElseThrow();
                IntStream.of(start, lowest, highest, end - 1)
                        .sorted()
                        .distinct()
                        .forEach(i -> kept.add(line.get(i)));
                start = end;
            }
        }
        // A line of no length still shows its round cap.
        return kept.size() == 1 ? List.of(kept.get(0), kept.get(0)) : kept;
    }

    private static List<List<Point>> arrows(List<Point> ends) {
        List<List<Point>> strokes = new ArrayList<>();
        for (int i = 0; i + 1 < ends.size(); i += 2) {
            Point tail = ends.get(i);
            Point head = ends.get(i + 1);
            if (shown(tail) && shown(head)) {
                double back = StrictMath.atan2(tail.y() - head.y(), tail.x() - head.x());
                double barb = Math.min(5, StrictMath.hypot(tail.x() - head.x(), tail.y() - head.y()) / 2);
                strokes.add(List.of(tail, head));
                strokes.add(List.of(away(head, barb, back - 0.45), head, away(head, barb, back + 0.45)));
            }
        }
        return strokes;
    }

    /** A circle, triangle, diamond or square. */
    private List<Point> marker(Point centre) {
        int corners = new int[] {12, 3, 4, 4}[index % 4];
        double first = index % 4 == 3 ? Math.PI / 4 : -Math.PI / 2;
        return IntStream.rangeClosed(0, corners)
                .mapToObj(i -> away(centre, corners > 4 ? 4 : 5.5, first + 2 * Math.PI * i / corners))
                .toList();
    }

    private static Point away(Point from, double distance, double angle) {
        return new Point(from.x() + distance * StrictMath.cos(angle), from.y() + distance * StrictMath.sin(angle));
    }

    private static boolean shown(Point point) {
        return !Double.isNaN(point.x() + point.y());
    }
}
