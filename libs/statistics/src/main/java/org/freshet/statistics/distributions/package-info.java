/**
 * Distributions in the parameters and signs of Hosking and Wallis (1997, appendix): a negative shape k is a heavy upper
 * tail.
 *
 * <p>A {@link Family} makes a {@link Distribution} from its parameters. Quantile and distribution functions work with a
 * {@link Probability}, which holds both F and 1 - F, so that rare events keep their precision. To estimate the
 * parameters, use {@link org.freshet.statistics.regions.RegionalFit}.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Hosking, J. R. M. (1994). The four-parameter kappa distribution. <i>IBM Journal of Research and Development</i>
 *       38, 251–258.
 *   <li>Hosking, J. R. M. and Wallis, J. R. (1997). <i>Regional Frequency Analysis: An Approach Based on L-Moments</i>.
 *       Cambridge University Press.
 *   <li>Wilson, E. B. and Hilferty, M. M. (1931). The distribution of chi-square. <i>Proceedings of the National
 *       Academy of Sciences</i> 17, 684–688.
 * </ul>
 */
@NullMarked
package org.freshet.statistics.distributions;

import org.jspecify.annotations.NullMarked;
