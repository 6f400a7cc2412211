/** An example plug-in: one script rule with its fix, and one DSP effect. */
package org.example.ringing;
