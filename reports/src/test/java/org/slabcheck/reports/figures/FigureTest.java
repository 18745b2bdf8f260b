package org.slabcheck.reports.figures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class FigureTest {
    private static final double[] TWO = {1, 2};

    @Test
    void theUsersTextStaysText() throws Exception {
        String name = "=<script>&\"";
        Figure figure = new Figure(name, Axis.linear(name), Axis.log(name)).line(name, TWO, TWO);

        Document svg = parse(figure);
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(name);
        assertThat(figure.csv().lines()).hasSize(3).allMatch(line -> !line.matches("\"?=.*"));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,1", "1,1.0000000000000002", "-1.7e308,1.7e308", "4.9e-324,1e-323", "NaN,Infinity", "-2,-1"})
    void anyValuesGiveAWellFormedPictureWithTicks(double first, double second) throws Exception {
        double[] values = {first, second};
        Figure figure = new Figure("", Axis.linear("x"), Axis.log("y")).markedLine("a", values, values);

        assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
        assertThat(parse(figure).getElementsByTagName("text").getLength()).isGreaterThan(4);
    }

    @Test
    void ticksAreRoundNumbers() {
        assertThat(Axis.linear("").between(-0.05, 0.65).fit(null, 0).ticks(3)).containsExactly(0.0, 0.2, 0.4, 0.6);
        assertThat(Axis.log("").between(1e-9, 30).fit(null, 0).ticks(3)).containsExactly(1e-9, 1e-6, 1e-3, 1.0);
    }

    @Test
    void theLegendSaysWhenALogAxisHidesValues() {
        Figure figure = new Figure("", Axis.linear("x"), Axis.log("y")).line("P3", TWO, new double[] {-1, 1});
        assertThat(figure.svg()).contains("P3 (where positive)");
    }

    @Test
    void aLongLineMakesASmallFileThatKeepsItsSpike() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[54_321] = 1;
        Figure figure = new Figure("t", Axis.linear("x"), Axis.linear("y").between(0, 2)).line("a", x, y);

        // Half way up a plot that runs from 34 to 334.
        assertThat(figure.svg()).hasSizeLessThan(30_000).containsPattern("L[\\d.]+ 184L[\\d.]+ 334");
    }

    @Test
    void aHeatMapHasItsFirstRowAtTheBottomAndEmptyBinsWhite() throws Exception {
        Figure figure = heatMap();

        String link = ((Element) parse(figure).getElementsByTagName("image").item(0)).getAttribute("xlink:href");
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1))));
        assertThat(image.getRGB(0, 0, 2, 2, null, 0, 2)).containsExactly(0xfffde725, -1, 0xff440154, 0xff21918c);
        assertThat(figure.csv()).isEqualTo("n by t (down) and x (across),0.5,1.5\n1,1,10\n3,100,0\n");
    }

    @Test
    void otherFormatsAreRefused() {
        assertThatThrownBy(() -> Figure.requireFormat(Path.of("plot.pdf")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".svg or .png");
    }

    @Test
    void withoutFontsSvgIsWrittenAndPngIsRefusedWithTheCause(@TempDir Path folder) throws Exception {
        Path config = Files.writeString(folder.resolve("none.properties"), "");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dsun.awt.fontconfig=" + config,
                        "-cp",
                        System.getProperty("java.class.path"),
                        FigureTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), UTF_8);

        assertThat(folder.resolve("map.svg")).content(UTF_8).isEqualTo(heatMap().svg());
        // macOS finds its fonts without that file.
        if (child.waitFor() == 0) {
            assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth())
                    .isEqualTo(1440);
        } else {
            assertThat(output).contains("InputException", "write an .svg");
            assertThat(folder.resolve("map.png")).doesNotExist();
        }
    }

    public static void main(String[] folder) {
        heatMap().write(Path.of(folder[0], "map.svg"));
        heatMap().write(Path.of(folder[0], "map.png"));
    }

    private static Figure heatMap() {
        return new Figure("map", Axis.linear("x"), Axis.linear("t"))
                .heat(new HeatMap(Axis.log("n"), 0, 2, 0, 4, new double[][] {{1, 10}, {100, 0}}));
    }

    private static Document parse(Figure figure) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(figure.svg().getBytes(UTF_8)));
    }
}
