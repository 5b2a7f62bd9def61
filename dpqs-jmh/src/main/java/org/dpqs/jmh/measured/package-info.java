/** What is measured: the jobs and their data. Start at {@code Catalog}. */
package org.dpqs.jmh.measured;
