/**
 * Pooling stations, and fitting a growth curve to them (Hosking and Wallis 1997).
 *
 * <p>The index-flood method (Dalrymple 1960) takes the stations of a region to have one distribution apart from a
 * factor, the index. The growth curve is that distribution with a mean of 1.
 *
 * <p>A {@link Pool} holds the stations' weights and averages their ratios. {@link Discordancy} finds stations unlike
 * the rest, and {@link Dispersion} measures how much they all differ. {@link RegionalFit} gives the curve as a
 * {@link Fit}, and {@link RatioDiagram} compares a family with the stations. {@link ParentDistribution} and
 * {@link Refitter} serve the simulations. A list of stations' ratios must be in the order of the pool, and computed by
 * its method.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Broyden, C. G. (1965). A class of methods for solving nonlinear simultaneous equations. <i>Mathematics of
 *       Computation</i> 19, 577–593.
 *   <li>Dalrymple, T. (1960). <i>Flood-Frequency Analyses</i>. U.S. Geological Survey Water-Supply Paper 1543-A.
 *   <li>Hosking, J. R. M. (1990). L-moments: analysis and estimation of distributions using linear combinations of
 *       order statistics. <i>Journal of the Royal Statistical Society B</i> 52, 105–124.
 *   <li>Hosking, J. R. M. (1994). The four-parameter kappa distribution. <i>IBM Journal of Research and Development</i>
 *       38, 251–258.
 *   <li>Hosking, J. R. M. and Wallis, J. R. (1997). <i>Regional Frequency Analysis: An Approach Based on L-Moments</i>.
 *       Cambridge University Press.
 *   <li>Kroll, C. N. and Vogel, R. M. (2002). Probability distribution of low streamflow series in the United States.
 *       <i>Journal of Hydrologic Engineering</i> 7, 137–146.
 * </ul>
 */
@NullMarked
package org.freshet.statistics.regions;

import org.jspecify.annotations.NullMarked;
