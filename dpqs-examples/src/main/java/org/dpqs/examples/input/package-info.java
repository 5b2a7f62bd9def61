/** Reads a user's values from a file, as people and spreadsheets save them. */
package org.dpqs.examples.input;
