/**
 * Run As and Debug As: launch configurations, and runs as processes with a console.
 * It implements the platform's interfaces, which use null freely, so nothing is non-null by default.
 */
package dev.bellows.script.runtime.ui.launch;
