/** What runs it: the JMH benchmarks, the JVMs that they run in, and their result files. */
package org.dpqs.jmh.run;
