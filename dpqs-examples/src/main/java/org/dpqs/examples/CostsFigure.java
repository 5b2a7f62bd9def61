package org.dpqs.examples;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One panel for each kind of cost: what was measured, and each constant as a dashed line. */
final class CostsFigure {
  private static final int[] COLORS = {
    0x000000, 0x888888, 0xD55E00, 0xE69F00, 0x009E73, 0x0072B2, 0x56B4E9, 0xCC79A7, 0x7B3294
  };
  private static final BasicStroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {6, 4}, 0);

  private CostsFigure() {}

  static void draw(Costs costs, Path file) throws IOException {
    CombinedDomainXYPlot panels = new CombinedDomainXYPlot(PaperFigure.sizeAxis());
    for (Costs.Kind kind : Costs.Kind.values()) {
      panels.add(panel(costs, kind));
    }
    JFreeChart chart =
        new JFreeChart("Costs on random input, and their constants (dashed)", panels);
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 860, 900);
  }

  private static XYPlot panel(Costs costs, Costs.Kind kind) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    for (Costs.Series series : costs.series()) {
      Variant variant = series.variant();
      XYSeries measured = new XYSeries(variant.label());
      XYSeries constant = new XYSeries(variant.label() + " (constant)");
      for (Costs.Point point : series.points()) {
        measured.add(point.exponent(), point.overNLogN(kind));
        constant.add(point.exponent(), variant.constant(kind));
      }
      int index = data.getSeriesCount();
      data.addSeries(measured);
      data.addSeries(constant);
      Color color = new Color(COLORS[index / 2]);
      renderer.setSeriesPaint(index, color);
      renderer.setSeriesShape(index, DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[index / 2]);
      renderer.setSeriesShapesVisible(index, true);
      renderer.setSeriesVisibleInLegend(index, kind == Costs.Kind.COMPARISONS);
      renderer.setSeriesPaint(index + 1, color);
      renderer.setSeriesStroke(index + 1, DASHED);
      renderer.setSeriesVisibleInLegend(index + 1, false);
    }
    NumberAxis y = new NumberAxis(kind.label() + " / (n ln n)");
    y.setAutoRangeIncludesZero(false);
    return new XYPlot(data, null, y, renderer);
  }
}
