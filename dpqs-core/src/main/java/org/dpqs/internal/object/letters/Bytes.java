package org.dpqs.internal.object.letters;

import org.jspecify.annotations.Nullable;

/** The letters of {@code byte[]} keys in unsigned order. */
public final class Bytes implements Letters {
  @Override
  public boolean covers(@Nullable Object key) {
    return key instanceof byte[];
  }

  @Override
  public int read(Object key, int row, int from, int to, char[] into) {
    byte[] bytes = (byte[]) key;
    int end = Math.min(to, bytes.length);
    for (int i = from; i < end; i++) {
      into[i] = (char) (bytes[i] & 0xFF);
    }
    return end;
  }

  @Override
  public boolean isExact() {
    return true;
  }
}
