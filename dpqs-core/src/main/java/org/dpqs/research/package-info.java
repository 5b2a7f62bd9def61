/**
 * The algorithms and formulas of Aumüller, Dietzfelbinger, Heuberger, Krenn and Prodinger,
 * "Counting Zeros in Random Walks on the Integers and Analysis of Optimal Dual-Pivot Quicksort"
 * (arXiv:1602.04031), written to be read beside the paper, with the variants that later papers
 * analyse. To sort data, use {@link org.dpqs.DualPivot} instead.
 */
package org.dpqs.research;
