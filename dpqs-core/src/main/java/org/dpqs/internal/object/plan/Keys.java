package org.dpqs.internal.object.plan;

/** The keys of a {@link Sequence}, as far as the plan needs to know them. */
public interface Keys {
  /** Looks for the keys, once, if that pays where so many items are out of order. */
  void lookIfRepaidBy(int unsorted);

  /** Whether keys have been found that sort so many items faster than comparing them does. */
  boolean beatComparing(int length);

  /** Whether they are also faster than merging, where the items hold some order. */
  boolean beatMerging();

  /** Whether they are even read faster than runs are found by comparing, among ties or without. */
  boolean beatScanning(boolean amongTies);

  /** The stable order of a range by the keys, as offsets from its start. */
  int[] order(int from, int to);
}
