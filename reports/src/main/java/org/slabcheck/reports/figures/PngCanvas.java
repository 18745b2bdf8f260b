package org.slabcheck.reports.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java2D, which needs fonts and FreeType on this machine. */
final class PngCanvas implements Canvas {
    private static final int PIXELS_PER_UNIT = 3;

    private final BufferedImage picture;
    private final Graphics2D pen;

    PngCanvas(int width, int height) {
        // Otherwise a stale DISPLAY variable stops Java2D, although nothing is shown.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        picture = new BufferedImage(PIXELS_PER_UNIT * width, PIXELS_PER_UNIT * height, BufferedImage.TYPE_INT_RGB);
        pen = picture.createGraphics();
        pen.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        // The usual Linux default, DejaVu Sans, is wider than the Helvetica that the layout allows for.
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE - 2));
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, width, height);
    }

    byte[] finish() {
        pen.dispose();
        return encode(picture);
    }

    /** Needs neither fonts nor a temporary file. */
    static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void lines(List<List<Point>> lines, int colour, double width, boolean dashed) {
        Path2D path = new Path2D.Double();
        for (List<Point> line : lines) {
            path.moveTo(line.get(0).x(), line.get(0).y());
            line.forEach(point -> path.lineTo(point.x(), point.y()));
        }
        pen.setColor(new Color(colour));
        pen.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {5, 5} : null,
                0));
        pen.draw(path);
    }

    @Override
    public void text(String text, Point baseline, Align align, boolean upward) {
        AffineTransform before = pen.getTransform();
        pen.translate(baseline.x(), baseline.y());
        pen.rotate(upward ? -Math.PI / 2 : 0);
        pen.setColor(Color.BLACK);
        int width = pen.getFontMetrics().stringWidth(text);
        pen.drawString(text, align == Align.START ? 0 : align == Align.MIDDLE ? -width / 2 : -width, 0);
        pen.setTransform(before);
    }

    @Override
    public void image(BufferedImage image, Box box) {
        AffineTransform stretch = AffineTransform.getTranslateInstance(box.x(), box.y());
        stretch.scale(box.width() / image.getWidth(), box.height() / image.getHeight());
        pen.drawImage(image, stretch, null);
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        pen.setClip(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
        drawing.run();
        pen.setClip(null);
    }
}
