/** Benchmarks of the script interpreter. */
package dev.bellows.benchmarks.runtime;
