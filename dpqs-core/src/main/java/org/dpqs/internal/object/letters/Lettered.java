package org.dpqs.internal.object.letters;

import org.dpqs.internal.object.common.OwnOrder;

/** A comparator of this library whose keys can be read as letters. */
public interface Lettered extends OwnOrder {
  Letters letters();
}
