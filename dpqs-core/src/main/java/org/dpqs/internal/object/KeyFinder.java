package org.dpqs.internal.object;

import java.util.Comparator;
import org.dpqs.internal.loading.Host;
import org.dpqs.internal.loading.Payback;
import org.dpqs.internal.object.key.ChainSort;
import org.dpqs.internal.object.order.Opener;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.stable.KnownOrder;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a sort is to read keys, and whether a comparator of the JDK is opened for that.
 */
public final class KeyFinder implements KnownOrder.Finder {
  static final KeyFinder INSTANCE = new KeyFinder();

  /** Opening a comparator takes a microsecond or so for each key. */
  private static final int MIN_OPENED = 100;

  /** A range that may need no more than a scan must be this much longer. */
  private static final int UNSURE = 32;

  /**
   * Loading the key sort and the primitive sort under it: one cold sort of 250,000 strings is a
   * tie.
   */
  private static final Payback KEYS = new Payback(4_000_000);

  /** The same with the probes of the opener: the tie is at about 400,000 records. */
  private static final int OPENER_COST = 8_000_000;

  private static final Payback OPENER = new Payback(OPENER_COST);

  private KeyFinder() {}

  @Override
  public @Nullable KnownOrder find(
      @Nullable Comparator<?> c, @Nullable Object[] a, int from, int to, boolean sure) {
    long work = Payback.work(to - from);
    if (ObjectPlan.isOfTheJdk(c) && !KEYS.isDue(work)) {
      OPENER.isDue(work);
      return null;
    }
    return ChainSort.of(orderOf(c, sure ? to - from : (to - from) / UNSURE), a, from, to);
  }

  /** The order of a comparator, which is opened if a sort of this size pays for that. */
  public static Order orderOf(@Nullable Comparator<?> c, int size) {
    Order closed = Order.of(c);
    long work = Payback.work(size);
    if (size < MIN_OPENED
        || Host.PLAIN
        || !closed.hasOpaqueKey()
        || !(c instanceof Order || ObjectPlan.isOfTheJdk(c))
        || !OPENER.isDue(work)) {
      return closed;
    }
    Order open = Opener.open(c);
    // How often the user's own comparator is called must not depend on the age of the JVM.
    return open.hasOpaqueKey() && work < OPENER_COST ? closed : open;
  }
}
