package org.slabcheck.reports.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.slabcheck.reports.figures.Canvas.Align;
import org.slabcheck.reports.figures.Canvas.Box;
import org.slabcheck.reports.figures.Canvas.Point;
import org.slabcheck.reports.figures.Series.Style;

/** Stacks title, plot, colour bar and legend in one narrow column, which a phone shows at three quarters' size. */
final class Layout {
    static final int WIDTH = 480;
    private static final int LINE = 20;
    /** No font is at hand to measure text, so this is a generous mean. */
    private static final double LETTER = 7.8;

    private static final int SAMPLE = 26;
    private static final int TICK_DIGITS = 12;

    private final Figure figure;
    private final @Nullable HeatMap heat;
    private final List<String> title;
    private final Scale x;
    private final Scale y;
    private final int top;
    private final Box plot;
    private final @Nullable Layout below;
    private final Map<String, Pen> pens = new LinkedHashMap<>();
    private final List<Entry> legend = new ArrayList<>();

    private record Entry(Pen pen, List<String> text, Point place) {}

    Layout(Figure figure) {
        this(figure, 0, margin(figure));
    }

    /** Panels share their left margin, so that their x line up. */
    private Layout(Figure figure, int top, int left) {
        this.figure = figure;
        this.top = top;
        heat = figure.heat;
        title = top > 0 && figure.title.isEmpty() ? List.of() : wrapped(figure.title, WIDTH - 20);
        x = heat == null
                ? figure.x.fit(all(figure, s -> s.x), 0.04)
                : figure.x.fit(DoubleStream.of(heat.left, heat.right), 0);
        y = vertical(figure);
        plot = new Box(left, top + 14 + LINE * title.size(), WIDTH - 22 - left, top > 0 ? 200 : 300);
        placeLegend();
        below = figure.below == null ? null : new Layout(figure.below, ownHeight(), left);
    }

    private static Scale vertical(Figure figure) {
        HeatMap map = figure.heat;
        return map == null
                ? figure.y.fit(all(figure, s -> s.y), 0.06)
                : figure.y.fit(DoubleStream.of(map.bottom, map.top), 0);
    }

    private static int margin(Figure figure) {
        int own = 38 + (int) (LETTER * longest(vertical(figure).ticks(6)));
        return figure.below == null ? own : Math.max(own, margin(figure.below));
    }

    int height() {
        return below == null ? ownHeight() : below.height();
    }

    private int ownHeight() {
        return (int) legend.stream()
                .mapToDouble(entry -> entry.place().y() + LINE * entry.text().size() - 6)
                .max()
                .orElse(legendTop() - 10);
    }

    void draw(Canvas canvas) {
        for (int i = 0; i < title.size(); i++) {
            canvas.text(title.get(i), new Point(WIDTH / 2.0, top + LINE * (i + 1)), Align.MIDDLE, false);
        }
        for (double tick : y.ticks(6)) {
            double level = up(tick);
            canvas.lines(segment(plot.x(), level, plot.x() + plot.width(), level), 0xe6e6e6, 1, false);
            canvas.lines(segment(plot.x() - 5, level, plot.x(), level), 0, 1, false);
            canvas.text(Scale.label(tick, TICK_DIGITS), new Point(plot.x() - 8, level + 5), Align.END, false);
        }
        canvas.text(figure.y.label, new Point(18, plot.y() + plot.height() / 2), Align.MIDDLE, true);
        if (heat != null) {
            drawHeat(canvas, heat);
        }
        canvas.clipped(plot, () -> figure.series.forEach(series -> pen(series).draw(canvas, points(series))));
        drawFrame(canvas, plot, x, figure.x.label);
        for (Entry entry : legend) {
            entry.pen().sample(canvas, entry.place(), SAMPLE);
            for (int i = 0; i < entry.text().size(); i++) {
                Point start =
                        new Point(entry.place().x() + SAMPLE + 6, entry.place().y() + 5 + LINE * i);
                canvas.text(entry.text().get(i), start, Align.START, false);
            }
        }
        if (below != null) {
            below.draw(canvas);
        }
    }

    private void drawHeat(Canvas canvas, HeatMap map) {
        Scale colours = map.scale();
        Box area = new Box(
                across(map.left), up(map.top), across(map.right) - across(map.left), up(map.bottom) - up(map.top));
        canvas.clipped(plot, () -> canvas.image(map.image(colours), area));
        Box bar = new Box(plot.x(), plot.y() + plot.height() + 56, plot.width(), 12);
        canvas.image(HeatMap.colourBar(), bar);
        drawFrame(canvas, bar, colours, map.colour.label);
    }

    /** The box's outline, with the ticks and the label of a horizontal axis below it. */
    private static void drawFrame(Canvas canvas, Box box, Scale scale, String label) {
        double right = box.x() + box.width();
        double bottom = box.y() + box.height();
        Point corner = new Point(box.x(), box.y());
        canvas.lines(
                List.of(List.of(
                        corner,
                        new Point(right, box.y()),
                        new Point(right, bottom),
                        new Point(box.x(), bottom),
                        corner)),
                0,
                1,
                false);
        double taken = 0;
        for (double tick : scale.ticks(5)) {
            double place = box.x() + box.width() * scale.share(tick);
            String text = Scale.label(tick, TICK_DIGITS);
            double half = LETTER * text.length() / 2;
            canvas.lines(segment(place, bottom, place, bottom + 5), 0, 1, false);
            if (place - half >= taken && place + half <= WIDTH) {
                canvas.text(text, new Point(place, bottom + 21), Align.MIDDLE, false);
                taken = place + half + 6;
            }
        }
        canvas.text(label, new Point(box.x() + box.width() / 2, bottom + 42), Align.MIDDLE, false);
    }

    /** Series of one name share a pen and an entry. */
    private void placeLegend() {
        Point next = new Point(14, legendTop());
        for (Series series : figure.series) {
            boolean known = pens.containsKey(series.name);
            Pen pen = pen(series);
            if (known || series.name.isEmpty()) {
                continue;
            }
            List<String> text = wrapped(series.name + (hidesValues(series) ? " (where positive)" : ""), WIDTH - 60);
            double width =
                    text.size() > 1 ? WIDTH : SAMPLE + 36 + LETTER * text.get(0).length();
            if (next.x() > 14 && next.x() + width > WIDTH) {
                next = new Point(14, next.y() + LINE);
            }
            legend.add(new Entry(pen, text, next));
            next = new Point(next.x() + width, next.y() + LINE * (text.size() - 1));
        }
    }

    private Pen pen(Series series) {
        int coloured = (int) pens.values().stream()
                .filter(pen -> pen.style() != Style.GUIDE && pen.style() != Style.ARROWS)
                .count();
        int index = pens.computeIfAbsent(series.name, name -> new Pen(series.style, coloured))
                .index();
        return new Pen(series.style, index);
    }

    private boolean hidesValues(Series series) {
        return Arrays.stream(series.x).anyMatch(value -> Double.isFinite(value) && !figure.x.shows(value))
                || Arrays.stream(series.y).anyMatch(value -> Double.isFinite(value) && !figure.y.shows(value));
    }

    private double legendTop() {
        return plot.y() + plot.height() + (heat == null ? 64 : 132);
    }

    private List<Point> points(Series series) {
        return IntStream.range(0, series.x.length)
                .mapToObj(i -> new Point(across(series.x[i]), up(series.y[i])))
                .toList();
    }

    private double across(double value) {
        return plot.x() + plot.width() * nearby(x.share(value));
    }

    private double up(double value) {
        return plot.y() + plot.height() * (1 - nearby(y.share(value)));
    }

    /** Renderers stall on dashed lines that run far out of the picture. */
    private static double nearby(double share) {
        return Math.max(-100, Math.min(100, share));
    }

    private static DoubleStream all(Figure figure, Function<Series, double[]> coordinate) {
        return figure.series.stream().map(coordinate).flatMapToDouble(Arrays::stream);
    }

    private static int longest(List<Double> ticks) {
        return ticks.stream()
                .mapToInt(tick -> Scale.label(tick, TICK_DIGITS).length())
                .max()
                .orElse(0);
    }

    private static List<String> wrapped(String text, int width) {
        return List.of(WordUtils.wrap(text, (int) (width / LETTER), "\n", true).split("\n", -1));
    }

    private static List<List<Point>> segment(double x1, double y1, double x2, double y2) {
        return List.of(List.of(new Point(x1, y1), new Point(x2, y2)));
    }
}
