package org.dpqs.internal.column;

/** Rows that can only be compared and exchanged where they lie. */
public interface Storage {
  /** Compares the rows that are at two different indices now. */
  int compare(int i, int j);

  void swap(int i, int j);
}
