/** GPU texture containers: DDS, KTX, KTX2 and VTF. */
@NullMarked
package dev.skywright.format.container;

import org.jspecify.annotations.NullMarked;
