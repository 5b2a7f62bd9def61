package org.dpqs.jmh.report;

import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Timings;
import org.dpqs.patterns.Kind;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jspecify.annotations.Nullable;

/** The mixed mode's mean speed-up by kind and length, one panel for each JVM set-up. */
public final class HeatMap {
  private static final int[] MAX_LENGTHS = {16, 64, 100, 700, 10_000, Integer.MAX_VALUE};
  private static final String[] LENGTHS = {"2-16", "17-64", "100", "700", "10k", ">10k"};

  /** In pixels: room for the labels of its axis. */
  private static final int MIN_PANEL_WIDTH = 240;

  private HeatMap() {}

  public static void write(Results results, Path file) throws IOException {
    CombinedRangeXYPlot panels = panels(results);
    JFreeChart chart =
        new JFreeChart("Speed-up over Arrays.sort in the mixed mode, by kind and length", panels);
    chart.removeLegend();
    chart.setBackgroundPaint(Color.WHITE);
    int width = Math.max(1_000, 130 + MIN_PANEL_WIDTH * panels.getSubplots().size());
    ChartUtils.saveChartAsPNG(file.toFile(), chart, width, 380);
  }

  public static CombinedRangeXYPlot panels(Results results) {
    Map<String, Predicate<Cell>> rows = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      rows.put(
          kind.label(), cell -> cell.suite() == Suite.PRIMITIVES && cell.shape().kind() == kind);
    }
    for (Suite suite : Suite.in(Mode.MIXED)) {
      if (suite != Suite.PRIMITIVES) {
        rows.put(suite.label, cell -> cell.suite() == suite);
      }
    }
    SymbolAxis kinds = axis(null, rows.keySet().toArray(String[]::new));
    kinds.setInverted(true);
    CombinedRangeXYPlot panels = new CombinedRangeXYPlot(kinds);
    for (Jvm jvm : Jvm.values()) {
      Timings result = results.read(jvm, Mode.MIXED);
      if (Jvm.MAIN.contains(jvm) || (jvm != Jvm.JDK_25_PLAIN && !result.rows().isEmpty())) {
        panels.add(panel(jvm, result, List.copyOf(rows.values())));
      }
    }
    return panels;
  }

  private static XYPlot panel(Jvm jvm, Timings result, List<Predicate<Cell>> rows) {
    XYBlockRenderer blocks = new XYBlockRenderer();
    blocks.setPaintScale(colours());
    DefaultXYZDataset data = new DefaultXYZDataset();
    XYPlot plot = new XYPlot(data, axis(jvm.label, LENGTHS), null, blocks);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < LENGTHS.length; x++) {
        int above = x == 0 ? 0 : MAX_LENGTHS[x - 1];
        int max = MAX_LENGTHS[x];
        double mean =
            result
                .where(rows.get(y).and(cell -> above < cell.length() && cell.length() <= max))
                .mean(Side.RIVAL);
        if (!Double.isNaN(mean)) {
          data.addSeries(x + "," + y, new double[][] {{x}, {y}, {mean}});
          XYTextAnnotation text =
              new XYTextAnnotation(String.format(Locale.ROOT, "%.1f", mean), x, y);
          text.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
          plot.addAnnotation(text);
        }
      }
    }
    return plot;
  }

  private static SymbolAxis axis(@Nullable String label, String[] symbols) {
    SymbolAxis axis = new SymbolAxis(label, symbols);
    axis.setGridBandsVisible(false);
    axis.setRange(-0.5, symbols.length - 0.5);
    return axis;
  }

  /** Orange for a loss and blue for a win, which most colour-blind readers can tell apart. */
  private static LookupPaintScale colours() {
    double[] from = {0, 0.65, 0.95, 1.15, 2, 4};
    int[] colours = {0xF1A340, 0xFEE0B6, 0xF7F7F7, 0xD1E5F0, 0x92C5DE, 0x5BA3D0};
    LookupPaintScale scale = new LookupPaintScale(0, Double.MAX_VALUE, Color.WHITE);
    for (int i = 0; i < from.length; i++) {
      scale.add(from[i], new Color(colours[i]));
    }
    return scale;
  }
}
