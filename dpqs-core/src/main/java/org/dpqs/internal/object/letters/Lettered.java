package org.dpqs.internal.object.letters;

/** A comparator of this library whose keys can be read as letters. */
public interface Lettered {
  Letters letters();
}
