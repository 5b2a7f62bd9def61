package org.dpqs.examples;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The paper's figure with the two baselines: measured points on the exact curves. */
final class PaperFigure {
  private PaperFigure() {}

  static void draw(List<Paper.Row> rows, Path file) throws IOException {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (Algorithm algorithm : Algorithm.values()) {
      XYSeries measured = new XYSeries(algorithm.label);
      XYSeries exact = new XYSeries(algorithm.label + " (exact)");
      for (Paper.Row row : rows) {
        if (row.algorithm() == algorithm) {
          int n = row.n();
          double scale = n * Math.log(n);
          measured.add(Integer.numberOfTrailingZeros(n), row.result().mean() / scale);
          exact.add(Integer.numberOfTrailingZeros(n), algorithm.expected(n) / scale);
        }
      }
      for (XYSeries series : List.of(measured, exact)) {
        int index = data.getSeriesCount();
        data.addSeries(series);
        renderer.setSeriesPaint(index, color(algorithm));
        renderer.setSeriesShapesVisible(index, index % 2 == 0);
        renderer.setSeriesLinesVisible(index, index % 2 == 1);
      }
    }
    NumberAxis x = sizeAxis();
    NumberAxis y = new NumberAxis("comparisons / (n ln n)");

    y.setAutoRangeIncludesZero(false);

    JFreeChart chart =
        new JFreeChart("Average comparisons on random input", new XYPlot(data, x, y, renderer));
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 860, 540);
  }

  static NumberAxis sizeAxis() {
    NumberAxis x = new NumberAxis("log2 of the number of keys n");
    x.setAutoRangeIncludesZero(false);
    x.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    return x;
  }

  private static Color color(Algorithm algorithm) {
    return new Color(
        switch (algorithm) {
          case CLAIRVOYANT -> 0x009E73;
          case COUNT -> 0x0072B2;
          case YAROSLAVSKIY -> 0xD55E00;
          case CLASSIC -> 0x555555;
        });
  }
}
