/** What runs it: the timing of a job, the JVMs in which that happens, and their result files. */
package org.dpqs.jmh.run;
