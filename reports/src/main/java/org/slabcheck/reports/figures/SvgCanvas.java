package org.slabcheck.reports.figures;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** Text stays text, for the reader's browser to set. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(int width, int height, String title) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"%d\""
                        + " height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\" stroke-linejoin=\"round\" stroke-linecap=\"round\""
                        + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%d\">",
                width, height, FONT_SIZE);
        add("<title>%s</title>", escapeXml10(title));
        add("<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>", width, height);
    }

    String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void lines(List<List<Point>> lines, int colour, double width, boolean dashed) {
        StringBuilder path = new StringBuilder();
        for (List<Point> line : lines) {
            char command = 'M';
            for (Point point : line) {
                path.append(command).append(tenths(point.x())).append(' ').append(tenths(point.y()));
                command = 'L';
            }
        }
        add(
                "<path d=\"%s\" fill=\"none\" stroke=\"#%06x\"%s%s/>",
                path,
                colour,
                width == 1 ? "" : " stroke-width=\"" + tenths(width) + '"',
                dashed ? " stroke-dasharray=\"5 5\"" : "");
    }

    @Override
    public void text(String text, Point baseline, Align align, boolean upward) {
        add(
                "<text transform=\"translate(%s %s)%s\" text-anchor=\"%s\">%s</text>",
                tenths(baseline.x()),
                tenths(baseline.y()),
                upward ? " rotate(-90)" : "",
                align.name().toLowerCase(Locale.ROOT),
                escapeXml10(text));
    }

    @Override
    public void image(BufferedImage image, Box box) {
        add(
                "<image %s preserveAspectRatio=\"none\" style=\"image-rendering:pixelated\""
                        + " xlink:href=\"data:image/png;base64,%s\"/>",
                place(box), Base64.getEncoder().encodeToString(PngCanvas.encode(image)));
    }

    /** A nested viewport clips without an id, which could clash where a page holds several figures. */
    @Override
    public void clipped(Box box, Runnable drawing) {
        add(
                "<svg %s viewBox=\"%s %s %s %s\">",
                place(box), tenths(box.x()), tenths(box.y()), tenths(box.width()), tenths(box.height()));
        drawing.run();
        svg.append("</svg>\n");
    }

    private static String place(Box box) {
        return "x=\"" + tenths(box.x()) + "\" y=\"" + tenths(box.y()) + "\" width=\"" + tenths(box.width())
                + "\" height=\"" + tenths(box.height()) + '"';
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
