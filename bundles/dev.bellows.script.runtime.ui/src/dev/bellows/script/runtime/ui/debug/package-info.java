/**
 * The shared debugger as a model of the platform's debug framework.
 * It implements the platform's interfaces, which use null freely, so nothing is non-null by default.
 */
package dev.bellows.script.runtime.ui.debug;
