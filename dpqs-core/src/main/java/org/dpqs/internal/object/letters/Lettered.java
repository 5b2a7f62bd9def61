package org.dpqs.internal.object.letters;

/** A comparator of this library whose keys are rows of letters. */
public interface Lettered {
  Letters letters();
}
