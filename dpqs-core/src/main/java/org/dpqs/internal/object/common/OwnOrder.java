package org.dpqs.internal.object.common;

/** Marks a comparator of this library. */
public interface OwnOrder {}
