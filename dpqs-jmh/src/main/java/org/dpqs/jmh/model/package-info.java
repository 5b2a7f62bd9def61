/** What a benchmark is made of: a job, the cell that gives it a length, and where that runs. */
package org.dpqs.jmh.model;
