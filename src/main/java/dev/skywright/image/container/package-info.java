/** Reads and writes GPU texture containers: DDS, KTX and VTF. */
@NullMarked
package dev.skywright.image.container;

import org.jspecify.annotations.NullMarked;
