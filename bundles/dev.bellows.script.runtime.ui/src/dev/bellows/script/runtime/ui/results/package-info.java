/**
 * The view of test results, and coverage in editors.
 * It implements the platform's interfaces, which use null freely, so nothing is non-null by default.
 */
package dev.bellows.script.runtime.ui.results;
