/** The skies behind {@code SkyTemplate}, each made from a seed. */
@NullMarked
package dev.skywright.scene.template;

import org.jspecify.annotations.NullMarked;
