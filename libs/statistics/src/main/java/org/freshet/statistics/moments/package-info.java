/**
 * Kinds of moments, each a set of weights on the sorted sample and a weight function on the quantile function.
 *
 * <p>A {@link Method} gives the {@link Weights} for a record of a given length. They turn a sample or a distribution
 * into {@link Moments}, and a fit makes the {@link Ratios} of the two agree. All population moments come from one
 * quadrature, so every distribution works under every method. For example, the L-moment ratios of a sample are
 * {@code Method.L.weights(values.length, 0).of(values).ratios()}.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Elamir, E. A. H. and Seheult, A. H. (2003). Trimmed L-moments. <i>Computational Statistics and Data
 *       Analysis</i> 43, 299–314.
 *   <li>Hosking, J. R. M. (1990). L-moments: analysis and estimation of distributions using linear combinations of
 *       order statistics. <i>Journal of the Royal Statistical Society B</i> 52, 105–124.
 *   <li>Takahasi, H. and Mori, M. (1974). Double exponential formulas for numerical integration. <i>Publications of the
 *       Research Institute for Mathematical Sciences</i> 9, 721–741.
 *   <li>Wang, Q. J. (1996). Using partial probability weighted moments to fit the extreme value distributions to
 *       censored samples. <i>Water Resources Research</i> 32, 1767–1771.
 *   <li>Wang, Q. J. (1997). LH moments for statistical analysis of extreme events. <i>Water Resources Research</i> 33,
 *       2841–2848.
 * </ul>
 */
@NullMarked
package org.freshet.statistics.moments;

import org.jspecify.annotations.NullMarked;
