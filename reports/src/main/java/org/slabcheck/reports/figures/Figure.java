package org.slabcheck.reports.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.figures.Series.Style;
import org.slabcheck.reports.run.Csv;

/**
 * A plot, built up by adding series. Series of one name share a colour and an entry of the legend; the name "" has no
 * entry. NaN breaks a line.
 *
 * <pre>{@code
 * Figure figure = new Figure("Plane source", Axis.linear("x"), Axis.log("density")).line("M3", x, density);
 * evidence.figure(figure.title(), figure.svg(), figure.csv());
 * }</pre>
 */
public final class Figure {
    final String title;
    final Axis x;
    final Axis y;
    final List<Series> series = new ArrayList<>();

    @Nullable
    HeatMap heat;

    @Nullable
    Figure below;

    public Figure(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public Figure line(String name, double[] x, double[] y) {
        return add(new Series(name, Style.LINE, x, y));
    }

    public Figure dashed(String name, double[] x, double[] y) {
        return add(new Series(name, Style.DASHED, x, y));
    }

    public Figure points(String name, double[] x, double[] y) {
        return add(new Series(name, Style.POINTS, x, y));
    }

    public Figure markedLine(String name, double[] x, double[] y) {
        return add(new Series(name, Style.MARKED_LINE, x, y));
    }

    /** A black dashed line for what is not a result: the boundary of a set, a reference slope. */
    public Figure guide(String name, double[] x, double[] y) {
        return add(new Series(name, Style.GUIDE, x, y));
    }

    /** Grey arrows from (x, y) to (x + dx, y + dy). The CSV lists each one's tail and then its head. */
    public Figure arrows(String name, double[] x, double[] y, double[] dx, double[] dy) {
        return add(new Series(name, Style.ARROWS, tailsAndHeads(x, dx), tailsAndHeads(y, dy)));
    }

    /** Puts a heat map under the series. It needs linear axes. */
    public Figure heat(HeatMap map) {
        heat = map;
        return this;
    }

    /** Puts a second panel under this one. */
    public Figure above(Figure panel) {
        below = panel;
        return this;
    }

    public String title() {
        return title;
    }

    public String svg() {
        Layout layout = new Layout(this);
        SvgCanvas canvas = new SvgCanvas(Layout.WIDTH, layout.height(), title);
        layout.draw(canvas);
        return canvas.finish();
    }

    /** The matrix of a heat map, or else one row for each point of each series. */
    public String csv() {
        if (heat != null) {
            return heat.csv(x.label, y.label);
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Series one : allSeries()) {
            for (int i = 0; i < one.x.length; i++) {
                if (!Double.isNaN(one.x[i])) {
                    rows.add(List.of(one.name, one.x[i], one.y[i]));
                }
            }
        }
        return Csv.of(List.of("series", x.label, y.label), rows);
    }

    private List<Series> allSeries() {
        return below == null
                ? series
                : Stream.concat(series.stream(), below.allSeries().stream()).toList();
    }

    /** Writes SVG or PNG, as the file's name says. */
    public void write(Path file) {
        if (isPng(file)) {
            byte[] png = png(file);
            AtomicFiles.write(file, out -> out.write(png));
        } else {
            AtomicFiles.write(file, svg());
        }
    }

    /** Throws now what {@link #write} would throw about the format, so that no long run comes first. */
    public static void requireFormat(Path file) {
        if (isPng(file)) {
            new Figure("x", Axis.linear("x"), Axis.linear("y")).png(file);
        }
    }

    private static boolean isPng(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            throw new InputException(file + ": a plot is written as SVG or PNG; end the name with .svg or .png.");
        }
        return name.endsWith(".png");
    }

    private byte[] png(Path file) {
        Layout layout = new Layout(this);
        try {
            PngCanvas canvas = new PngCanvas(Layout.WIDTH, layout.height());
            layout.draw(canvas);
            return canvas.finish();
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these Java2D throws depends on the JDK, and on whether fonts or FreeType are missing.
            throw new InputException(
                    file + ": Java cannot draw text on this machine, which a PNG needs. Install fontconfig, FreeType"
                            + " and a font, or write an .svg, which needs none.",
                    e);
        }
    }

    private static double[] tailsAndHeads(double[] tails, double[] lengths) {
        double[] ends = new double[2 * tails.length];
        for (int i = 0; i < tails.length; i++) {
            ends[2 * i] = tails[i];
            ends[2 * i + 1] = tails[i] + lengths[i];
        }
        return ends;
    }

    private Figure add(Series added) {
        series.add(added);
        return this;
    }
}
