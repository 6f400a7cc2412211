/** What the tests of several bundles share. It may not depend on the product. */
package dev.bellows.testing;
