/** What is measured: the inputs, the contestants and the cells that pair them. */
package org.dpqs.jmh.measured;
