/**
 * How well a distribution fits one site's own values.
 *
 * <p>{@link FitCriteria} measures the distance between the two. Tables of its statistics do not hold for estimated
 * parameters, so their p-values come from {@link org.freshet.statistics.simulation.Bootstrap}.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Ahmad, I., Abbas, A., Saghir, A. and Fawad, M. (2016). Finding probability distributions for annual daily
 *       maximum rainfall in Pakistan using linear moments and variants. <i>Polish Journal of Environmental Studies</i>
 *       25(3).
 *   <li>Anderson, T. W. and Darling, D. A. (1954). A test of goodness of fit. <i>Journal of the American Statistical
 *       Association</i> 49, 765–769.
 * </ul>
 */
@NullMarked
package org.freshet.statistics.sites;

import org.jspecify.annotations.NullMarked;
