package org.dpqs.internal.object.stable;

/** Compares data that is held elsewhere, by index. */
public interface IndexOrder {
  int compare(int i, int j);

  /** Loads the data at an index into the cache, if it can. The result must be stored somewhere. */
  int touch(int i);
}
