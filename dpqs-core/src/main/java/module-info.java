/** Fast dual-pivot quicksort with the Count strategy, and the paper behind it as runnable code. */
module org.dpqs {
  // Not transitive, or users would need it to compile; hence the "exports" suppressions.
  requires static org.jspecify;

  exports org.dpqs;
  exports org.dpqs.research;
}
