/** What reports it: tables, charts and CSV files. */
package org.dpqs.jmh.report;
