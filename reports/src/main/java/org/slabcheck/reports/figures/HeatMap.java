package org.slabcheck.reports.figures;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.slabcheck.reports.run.Csv;

/** Values on equal bins of a rectangle, coloured with viridis. What the colour axis cannot show stays white. */
public final class HeatMap {
    /** Every tenth of matplotlib's viridis (CC0), which is perceptually uniform. */
    private static final int[] VIRIDIS = {
        0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725
    };

    private static final int BLANK = 255;

    final Axis colour;
    final double left;
    final double right;
    final double bottom;
    final double top;
    private final double[][] values;

    /** The bin in row i from the bottom and column j from the left holds {@code values[i][j]}. */
    public HeatMap(Axis colour, double left, double right, double bottom, double top, double[][] values) {
        if (values.length == 0
                || Arrays.stream(values).anyMatch(row -> row.length == 0 || row.length != values[0].length)) {
            throw new IllegalArgumentException("the heat map of '" + colour.label + "' needs rows of equal length");
        }
        this.colour = colour;
        this.left = left;
        this.right = right;
        this.bottom = bottom;
        this.top = top;
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }

    Scale scale() {
        return colour.fit(Arrays.stream(values).flatMapToDouble(Arrays::stream), 0);
    }

    BufferedImage image(Scale scale) {
        BufferedImage image = indexed(values[0].length, values.length);
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                double share = scale.share(values[row][column]);
                long shade = Double.isNaN(share) ? BLANK : Math.round((BLANK - 1) * Math.max(0, Math.min(1, share)));
                image.getRaster().setSample(column, values.length - 1 - row, 0, (int) shade);
            }
        }
        return image;
    }

    static BufferedImage colourBar() {
        BufferedImage bar = indexed(BLANK, 1);
        for (int shade = 0; shade < BLANK; shade++) {
            bar.getRaster().setSample(shade, 0, 0, shade);
        }
        return bar;
    }

    /** A matrix whose first row and column are the centres of the bins. Five digits are more than a colour shows. */
    String csv(String x, String y) {
        List<String> header = new ArrayList<>(List.of(colour.label + " by " + y + " (down) and " + x + " (across)"));
        for (int column = 0; column < values[0].length; column++) {
            header.add(Scale.label(left + (right - left) * (column + 0.5) / values[0].length, 8));
        }
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            rows.add(DoubleStream.concat(
                            DoubleStream.of(bottom + (top - bottom) * (row + 0.5) / values.length),
                            Arrays.stream(values[row]))
                    .mapToObj(value -> value == 0 ? "0" : Double.isFinite(value) ? Scale.label(value, 5) : "")
                    .toList());
        }
        return Csv.of(header, rows);
    }

    private static BufferedImage indexed(int width, int height) {
        byte[][] channels = new byte[3][BLANK + 1];
        for (int c = 0; c < 3; c++) {
            for (int shade = 0; shade < BLANK; shade++) {
                double position = shade * (VIRIDIS.length - 1.0) / (BLANK - 1);
                int below = Math.min((int) position, VIRIDIS.length - 2);
                int from = (VIRIDIS[below] >> (16 - 8 * c)) & 0xff;
                int to = (VIRIDIS[below + 1] >> (16 - 8 * c)) & 0xff;
                channels[c][shade] = (byte) Math.round(from + (position - below) * (to - from));
            }
            channels[c][BLANK] = (byte) 0xff;
        }
        IndexColorModel palette = new IndexColorModel(8, BLANK + 1, channels[0], channels[1], channels[2]);
        return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette);
    }
}
