/**
 * The index value of a place without a gauge, by which a region's growth curve is multiplied there.
 *
 * <p>{@link IndexRegression} predicts it from attributes of the place, and {@link DistanceWeighting} from the gauges
 * around its {@link Position}. Both work on logarithms and give an {@link IndexEstimate}, which combines the error of
 * the index with that of the growth factor.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Allen, D. M. (1974). The relationship between variable selection and data augmentation and a method for
 *       prediction. <i>Technometrics</i> 16, 125–127.
 *   <li>Shepard, D. (1968). A two-dimensional interpolation function for irregularly-spaced data. <i>Proceedings of the
 *       23rd ACM National Conference</i>, 517–524.
 *   <li>Sinnott, R. W. (1984). Virtues of the haversine. <i>Sky and Telescope</i> 68(2).
 * </ul>
 */
@NullMarked
package org.freshet.statistics.ungauged;

import org.jspecify.annotations.NullMarked;
