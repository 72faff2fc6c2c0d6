/** Gives specs one layout, and checks where they are. */
@NullMarked
package org.wxosgi.generator.format;

import org.jspecify.annotations.NullMarked;
