package org.dpqs.jmh.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Timings.Row;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.Layer;
import org.jfree.data.category.DefaultCategoryDataset;

/** The bar chart of the README: the speed-up on a million random keys. */
public final class SpeedUpChart {
  private SpeedUpChart() {}

  public static void write(Results results, Path file) throws IOException {
    DefaultCategoryDataset data = speedUps(results);
    BarRenderer bars = new BarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0.03);
    bars.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator(
            "{2}", new DecimalFormat("0.00", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    bars.setDefaultItemLabelsVisible(true);
    for (Jvm jvm : Jvm.values()) {
      int series = data.getRowIndex(jvm.label);
      if (series >= 0) {
        bars.setSeriesPaint(series, colour(jvm));
      }
    }
    NumberAxis axis = new NumberAxis("speed-up over Arrays.sort on the same JVM");
    axis.setUpperMargin(0.1);
    CategoryAxis categories = new CategoryAxis();
    categories.setLowerMargin(0.01);
    categories.setUpperMargin(0.01);
    CategoryPlot plot = new CategoryPlot(data, categories, axis, bars);
    plot.addRangeMarker(new ValueMarker(1, Color.DARK_GRAY, new BasicStroke(1)), Layer.BACKGROUND);
    JFreeChart chart = new JFreeChart("DualPivot.sort, 1,000,000 random keys, in a warm JVM", plot);
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 780, 400);
  }

  public static DefaultCategoryDataset speedUps(Results results) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    List<String> charted = Catalog.charted().stream().map(Cell::id).toList();
    for (Jvm jvm : Jvm.values()) {
      for (Row row :
          results.read(jvm, Mode.WARM).where(cell -> charted.contains(cell.id())).rows()) {
        data.addValue(row.speedUp(), jvm.label, row.cell().title());
      }
    }
    return data;
  }

  /** A set-up that is held to AVX2 has a paler shade of its neighbour's. */
  private static Color colour(Jvm jvm) {
    return new Color(
        switch (jvm) {
          case JDK_17 -> 0x0072B2;
          case JDK_25, JDK_25_PLAIN -> 0xE69F00;
          case JDK_25_AVX2 -> 0xF7DC9E;
          case VECTOR -> 0x009E73;
          case VECTOR_AVX2 -> 0x9EDBCA;
        });
  }
}
