import org.jspecify.annotations.NullMarked;

/** Fast dual-pivot quicksort with the Count strategy, and the paper behind it as runnable code. */
@NullMarked // Here and not on the packages, where jdeps would ask every user for the annotation.
module org.dpqs {
  // Not transitive, or users would need it to compile; hence the "exports" suppressions.
  requires static org.jspecify;

  exports org.dpqs;
  exports org.dpqs.research;
}
